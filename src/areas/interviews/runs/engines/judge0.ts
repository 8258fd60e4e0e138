import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { RunError } from '../run-error';
import { decodeOutput, type Engine, type Execution, type Limits } from './engine';
import { callBatch, type Judge0Server } from './judge0-api';

// What a Judge0 with its default configuration allows.
const MAX_BATCH_SIZE = 20;
const MAX_WALL_SECONDS = 20;

const FIRST_POLL_MS = 100;
const LONGEST_POLL_MS = 2000;
/** For a batch in which nothing more finishes. */
const PATIENCE_MS = 120_000;

/** The statuses from 7 to 12 and 14 are crashes, by their signal. */
const STATUS = {
  processing: 2,
  accepted: 3,
  timeLimit: 5,
  compileError: 6,
  fileSize: 8,
  internalError: 13,
};

const bytes = z
  .string()
  .nullable()
  .transform((base64) => Buffer.from(base64 ?? '', 'base64'));
const SUBMISSION = z.object({
  status: z.object({ id: z.int() }),
  stdout: bytes,
  stderr: bytes,
  compile_output: bytes,
  exit_code: z.int32().nullable(),
  /** Seconds, as a string. */
  time: z.coerce.number().min(0).max(86_400),
  /** Kilobytes. */
  memory: z.number().nullable(),
});
type Submission = z.output<typeof SUBMISSION>;

/** One of the languages of a Judge0 server. It is sent no expected output: we compare here. */
export function judge0(server: Judge0Server, languageId: number, limits: Limits): Engine {
  const { seconds, memoryMegabytes, outputBytes } = limits;
  const toBase64 = (text: string): string => Buffer.from(text).toString('base64');
  const settings = {
    language_id: languageId,
    cpu_time_limit: seconds,
    wall_time_limit: Math.max(seconds, Math.min(2 * seconds, MAX_WALL_SECONDS)),
    memory_limit: memoryMegabytes * 1024,
    // Output goes to files. One kilobyte more shows whether it passed the limit or just met it.
    max_file_size: Math.floor(outputBytes / 1024) + 1,
    enable_network: false,
  };

  return {
    batchSize: MAX_BATCH_SIZE,
    async execute(code, inputs, signal) {
      const program = { ...settings, source_code: toBase64(code) };
      const created = await callBatch(server, {
        body: { submissions: inputs.map((stdin) => ({ ...program, stdin: toBase64(stdin) })) },
        answer: z.array(z.object({ token: z.string() })).length(inputs.length),
        signal,
      });
      const tokens = created.map(({ token }) => token);
      return (await waitFor(server, tokens, signal)).map((result) => toExecution(result, limits));
    },
  };
}

async function waitFor(
  server: Judge0Server,
  tokens: string[],
  signal: AbortSignal,
): Promise<Submission[]> {
  const query = { tokens: tokens.join(), fields: Object.keys(SUBMISSION.shape).join() };
  const answer = z.object({ submissions: z.array(SUBMISSION).length(tokens.length) });
  let progress = { waiting: tokens.length, at: Date.now() };

  for (let pause = FIRST_POLL_MS; ; pause = Math.min(2 * pause, LONGEST_POLL_MS)) {
    await sleep(pause, undefined, { signal });
    const { submissions } = await callBatch(server, { query, answer, signal });
    const waiting = submissions.filter(({ status }) => status.id <= STATUS.processing).length;
    if (waiting === 0) return submissions;
    if (waiting < progress.waiting) progress = { waiting, at: Date.now() };
    if (Date.now() - progress.at > PATIENCE_MS) {
      throw new RunError('JUDGE0_UNAVAILABLE', 'Judge0 took the programs, but does not run them.');
    }
  }
}

function toExecution(submission: Submission, limits: Limits): Execution {
  const verdict = verdictOf(submission, limits);
  const stderr = verdict === 'COMPILE_ERROR' ? submission.compile_output : submission.stderr;
  return {
    verdict,
    stdout: decodeOutput(submission.stdout, limits),
    stderr: decodeOutput(stderr, limits),
    exitCode: submission.exit_code,
    milliseconds: Math.round(submission.time * 1000),
  };
}

function verdictOf(
  { status, stdout, stderr, memory }: Submission,
  limits: Limits,
): Execution['verdict'] {
  if (status.id === STATUS.internalError) {
    throw new RunError('JUDGE0_UNAVAILABLE', 'Judge0 reported an internal error.');
  }
  if (status.id === STATUS.compileError) return 'COMPILE_ERROR';
  // Some runtimes ignore the signal for a full file, and then fail in another way, or not at all.
  const hasFlooded = Math.max(stdout.length, stderr.length) > limits.outputBytes;
  if (hasFlooded || status.id === STATUS.fileSize) return 'OUTPUT_LIMIT';
  if (status.id === STATUS.accepted) return 'OK';
  if (status.id === STATUS.timeLimit) return 'TIME_LIMIT';
  // Judge0 has no status for memory: the program is killed, with its use at the limit.
  return (memory ?? 0) >= 0.98 * limits.memoryMegabytes * 1024 ? 'MEMORY_LIMIT' : 'RUNTIME_ERROR';
}
