// One contender on one workload. It has a process to itself, so that no other's types reach its
// JIT, and no other's garbage its heap. Each message asks for a sample.
const { prepare } = require('./ask');
const { workloads } = require('./workloads');

const WARM_UP_MS = 1500;
const SAMPLE_MS = 25;

const [contender, name] = process.argv.slice(2);
const ask = prepare(contender, workloads[name]);
const { userId } = workloads[name];

/** The CPU time of one execution, in milliseconds, over this many in a row. */
async function time(executions) {
  const start = process.cpuUsage();
  for (let done = 0; done < executions; done++) await ask(userId);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / executions;
}

/** Lets the JIT settle, and finds how many executions fill a sample. */
async function warmUp() {
  let executions = 1;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const each = await time(executions);
    spent += each * executions;
    executions = Math.min(2 * executions, Math.ceil(SAMPLE_MS / each));
  }
  return executions;
}

async function serve() {
  const executions = await warmUp();
  process.on('message', async () => process.send(await time(executions)));
  process.send('ready');
}

void serve();
