import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { decodeOutput, type Engine, type Execution, type Limits } from './engine';
import type { Assignment, Ending, Report, Stream } from './sandbox/protocol';

// Plain JavaScript, because a thread loads its file without whatever compiles this one.
const THREAD = join(__dirname, 'sandbox', 'thread.js');
/** Room for the native frames of the deepest recursion that QuickJS allows. */
const THREAD_STACK_MB = 64;
const START_UP_MS = 30_000;

/** Threads share QuickJS's machine code, which V8 improves as it runs. It holds no state. */
let compiled: unknown;

/** JavaScript, in a WebAssembly instance and a thread that are thrown away after each input. */
export function quickJs(limits: Limits): Engine {
  return {
    batchSize: 1,
    execute: (code, inputs, signal) =>
      Promise.all(inputs.map((stdin) => execute(code, stdin, limits, signal))),
  };
}

async function execute(
  code: string,
  stdin: string,
  limits: Limits,
  signal: AbortSignal,
): Promise<Execution> {
  signal.throwIfAborted();
  const [stdout, stderr] = [openStream(limits), openStream(limits)];
  const { memoryMegabytes } = limits;
  const workerData: Assignment = { code, stdin, memoryMegabytes, stdout, stderr, compiled };
  const resourceLimits = { stackSizeMb: THREAD_STACK_MB };
  const thread = new Worker(THREAD, { workerData, resourceLimits, env: {}, execArgv: [] });
  const ending = await watch(thread, limits, signal).finally(() => thread.terminate());
  const read = ({ bytes, length }: Stream): string =>
    decodeOutput(bytes.slice(0, length[0]), limits);
  return { ...ending, stdout: read(stdout), stderr: read(stderr) };
}

function openStream({ outputBytes }: Limits): Stream {
  return {
    bytes: new Uint8Array(new SharedArrayBuffer(outputBytes + 1)),
    length: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
  };
}

/** The clock is kept out here: QuickJS cannot interrupt itself inside a built-in function. */
function watch(thread: Worker, { seconds }: Limits, signal: AbortSignal): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const fail = (why: string) => (): void => reject(new Error(`The sandbox ${why}.`));
    const abort = fail('was stopped with its worker');
    const milliseconds = seconds * 1000;
    let clock = setTimeout(fail('did not start'), START_UP_MS);

    signal.addEventListener('abort', abort);
    thread.on('message', (report: Report) => {
      if ('verdict' in report) return resolve(report);
      compiled ??= report.compiled;
      clearTimeout(clock);
      clock = setTimeout(resolve, milliseconds, {
        verdict: 'TIME_LIMIT',
        exitCode: null,
        milliseconds,
      });
    });
    thread.on('error', reject).on('exit', () => {
      clearTimeout(clock);
      signal.removeEventListener('abort', abort);
      fail('ended without a result')();
    });
  });
}
