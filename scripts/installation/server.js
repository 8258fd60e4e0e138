const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { start } = require('./processes');

const PATIENCE_MS = 120_000;

async function until(what, look) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(200)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

async function get(url, init) {
  const response = await fetch(url, { ...init, signal: AbortSignal.timeout(PATIENCE_MS) });
  const text = await response.text();
  assert.equal(response.status, 200, `${url} answered ${response.status}: ${text}`);
  return text;
}

/** Fetches the page, and every file that it or one of those files names. */
async function checkConsole(url) {
  const namedIn = (text) => text.match(/(?<=(\/assets|"\.)\/)[\w-]+-[A-Z\d]{8}\.\w+/g) ?? [];
  const assets = new Set(namedIn(await get(`${url}/`)));
  for (const asset of assets) {
    for (const next of namedIn(await get(`${url}/assets/${asset}`))) assets.add(next);
  }
  assert.match([...assets].join(), /main-.*graphql-worker-/);
}

/** Running code takes the migrations, the schema, the queue and the sandbox's own files. */
async function checkRunningCode(url) {
  const headers = { 'content-type': 'application/json' };
  async function ask(query) {
    const body = JSON.stringify({ query });
    const { data, errors } = JSON.parse(
      await get(`${url}/graphql`, { method: 'POST', headers, body }),
    );
    assert.equal(errors, undefined, JSON.stringify(errors));
    return Object.values(data)[0];
  }
  const mutate = (name, input, selection) =>
    ask(`mutation { ${name}(input: { ${input} }) { ${selection} } }`);

  const account = 'email: "ada@example.com", username: "ada", password: "a long password"';
  const { accessToken } = await mutate('register', account, 'accessToken');
  headers.authorization = `Bearer ${accessToken}`;
  const { room } = await mutate('createRoom', 'name: "Installed", mode: PEER', 'room { id }');
  const inRoom = `roomId: "${room.id}"`;
  await mutate('editCode', `${inRoom}, text: "console.log(readline() * 2)"`, '__typename');
  const { run } = await mutate('runCode', `${inRoom}, stdin: "21"`, 'run { id }');
  const ended = await until('the run to end', async () => {
    const seen = await ask(`{ run(${inRoom}, id: "${run.id}") { status output { stdout } } }`);
    return ['DONE', 'FAILED'].includes(seen.status) && seen;
  });
  assert.deepEqual(ended, { status: 'DONE', output: { stdout: '42\n' } });
}

async function checkServer(project) {
  // Without `--no`, npx would answer a missing command by fetching a stranger's package of that name.
  const server = start('npx', ['--no', '--', 'usher', 'serve'], project);
  let hasExited = false;
  void server.exited.then(() => (hasExited = true));
  try {
    const [, url] = await until('the server to listen', () => {
      assert(!hasExited, 'The server has exited.');
      return /(http:\S+)\/graphql\n/.exec(server.stdout);
    });
    await checkConsole(url);
    await checkRunningCode(url);
  } catch (cause) {
    throw new Error(`${cause.message}\n${server.stderr}`, { cause });
  } finally {
    await server.stop();
  }
}

module.exports = { checkServer };
