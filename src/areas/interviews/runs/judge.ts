import type { CaseDetails, Verdict } from '../generated';
import type { Engine, Execution } from './engines/engine';
import type { StoredCaseResult } from './entities';

export interface Case {
  readonly input: string;
  readonly expectedOutput: string;
  readonly isHidden: boolean;
}

export interface Judgement {
  readonly verdict: Verdict;
  readonly compilerOutput: string | null;
  readonly cases: readonly Omit<StoredCaseResult, 'runId'>[];
}

interface Trial {
  readonly code: string;
  readonly cases: readonly Case[];
  /** Once the cases have run this long in all, no more are started. */
  readonly seconds: number;
  readonly signal: AbortSignal;
}

const EXCERPT_CHARACTERS = 2000;

export async function judge(engine: Engine, trial: Trial): Promise<Judgement> {
  const executions = await executeCases(engine, trial);
  const compiles = executions[0]?.verdict !== 'COMPILE_ERROR';
  const cases = trial.cases.map((tested, index) => {
    const execution = compiles ? executions[index] : undefined;
    const otherwise: Verdict = compiles ? 'SKIPPED' : 'COMPILE_ERROR';
    return {
      position: index + 1,
      isHidden: tested.isHidden,
      verdict: execution ? verdictOn(tested, execution) : otherwise,
      details: execution ? detailsOf(tested, execution) : null,
    };
  });
  // Everyone reads this, so it comes from a compiler that has been near no case's input.
  const [blank] = compiles ? [] : await engine.execute(trial.code, [''], trial.signal);
  const verdict = cases.find((result) => result.verdict !== 'OK')?.verdict ?? 'OK';
  return { verdict, cases, compilerOutput: blank?.stderr ?? null };
}

async function executeCases(
  engine: Engine,
  { code, cases, seconds, signal }: Trial,
): Promise<Execution[]> {
  const executions: Execution[] = [];
  while (executions.length < cases.length) {
    const batch = cases.slice(executions.length, executions.length + engine.batchSize);
    executions.push(
      ...(await engine.execute(
        code,
        batch.map(({ input }) => input),
        signal,
      )),
    );
    const spent = executions.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
    if (spent >= seconds * 1000 || executions[0]?.verdict === 'COMPILE_ERROR') break;
  }
  return executions;
}

function verdictOn({ expectedOutput }: Case, { verdict, stdout }: Execution): Verdict {
  return verdict === 'OK' && trimEnds(stdout) !== trimEnds(expectedOutput)
    ? 'WRONG_ANSWER'
    : verdict;
}

/** Nobody sees the space at the end of a line, or the blank lines after the last. */
function trimEnds(output: string): string {
  return output
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
}

function detailsOf(
  tested: Case,
  { stdout, stderr, exitCode, milliseconds }: Execution,
): CaseDetails {
  return {
    input: excerpt(tested.input),
    expectedOutput: excerpt(tested.expectedOutput),
    stdout: excerpt(stdout),
    stderr: excerpt(stderr),
    exitCode,
    milliseconds,
  };
}

/** Cuts between code points: PostgreSQL refuses half of a surrogate pair. */
function excerpt(text: string): string {
  const start = [...text.slice(0, 2 * EXCERPT_CHARACTERS)].slice(0, EXCERPT_CHARACTERS).join('');
  return start === text ? text : `${start}…`;
}
