import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { Settings } from '../context';
import type { StaticAnalysisFailure } from '../generated';
import type { Assignment, Report, Result } from './analyser/protocol';

// Plain JavaScript, because a process loads its file without whatever compiles this one.
const ANALYSER = join(__dirname, 'analyser', 'main.js');
const START_UP_MS = 60_000;
const WASM_PAGES_PER_MEGABYTE = 16;
/** V8's words, and Ruff's: it traps silently when it cannot allocate, and prints a message for a panic. */
const OUT_OF_MEMORY = /out of memory|^(?!.*panicked).*RuntimeError: unreachable/s;

export type Outcome = Result | { readonly failure: StaticAnalysisFailure };

type Limits = Pick<Settings, 'analysisSeconds' | 'analysisMemoryMegabytes'>;

/**
 * Analyses code in a process of its own: only there can WebAssembly's memory be limited.
 *
 * @throws if the analyser does not start, or the worker stops. Another attempt may do better.
 */
export function analyse(
  assignment: Assignment,
  limits: Limits,
  signal: AbortSignal,
): Promise<Outcome> {
  const megabytes = limits.analysisMemoryMegabytes;
  const analyser = fork(ANALYSER, {
    execArgv: [
      `--max-old-space-size=${megabytes}`,
      `--wasm-max-mem-pages=${megabytes * WASM_PAGES_PER_MEGABYTE}`,
    ],
    env: {},
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    killSignal: 'SIGKILL',
    signal,
  });
  let clock: NodeJS.Timeout | undefined;
  let hasStarted = false;
  let stderr = '';

  return new Promise<Outcome>((resolve, reject) => {
    const notStarted = (): void => reject(new Error(`The analyser did not start. ${stderr}`));
    clock = setTimeout(notStarted, START_UP_MS);
    analyser.stderr?.on(
      'data',
      (chunk: Buffer) => (stderr = (stderr + String(chunk)).slice(0, 4096)),
    );
    analyser.on('message', (report: Report) => {
      if (report !== 'started') return resolve(report);
      hasStarted = true;
      clearTimeout(clock);
      clock = setTimeout(resolve, limits.analysisSeconds * 1000, { failure: 'TIME_LIMIT' });
    });
    analyser.on('error', reject).on('close', () => {
      if (!hasStarted) return notStarted();
      resolve({ failure: OUT_OF_MEMORY.test(stderr) ? 'MEMORY_LIMIT' : 'ANALYSER_FAILED' });
    });
    analyser.send(assignment);
  }).finally(() => {
    clearTimeout(clock);
    analyser.kill('SIGKILL');
  });
}
