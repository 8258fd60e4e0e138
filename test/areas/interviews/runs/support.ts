import { eventually } from '../../../support/server';

export const DETAILS = '{ input expectedOutput stdout stderr exitCode }';
export const RUN = 'id status verdict failure output { stdout stderr exitCode }';
export const SUBMISSION = `id status verdict failure passed total compilerOutput
  cases { position isHidden verdict details ${DETAILS} }`;

export const ADD = `const [a, b] = readline().split(' ').map(Number); console.log(a + b);`;

/** Asks for a `run` or a `submission`. */
export function ask(client, field: string, ids: { roomId: string; id: string }, selection: string) {
  const query = `query ($roomId: ID!, $id: ID!) { ${field}(roomId: $roomId, id: $id) { ${selection} } }`;
  return client.send(query, ids);
}

/** Waits for a `run` or a `submission` to end. */
export function ended(client, field: string, ids, selection = field === 'run' ? RUN : SUBMISSION) {
  return eventually(async () => {
    const { data, errors } = await ask(client, field, ids, `status ${selection}`);
    expect(errors).toBeUndefined();
    expect(['DONE', 'FAILED']).toContain(data[field].status);
    return data[field];
  });
}

/** Writes the code, queues a run of it, and gives the ids. */
export async function startRun({ candidate, roomId }, text: string, stdin?: string) {
  await candidate.did('editCode', { roomId, text });
  const { run } = await candidate.did('runCode', { roomId, stdin }, 'run { id }');
  return { roomId, id: run.id };
}

export async function startSubmission({ candidate, roomId }, text: string) {
  await candidate.did('editCode', { roomId, text });
  const { submission } = await candidate.did('submitCode', { roomId }, 'submission { id }');
  return { roomId, id: submission.id };
}

export async function run(room, text: string, stdin?: string) {
  return ended(room.candidate, 'run', await startRun(room, text, stdin));
}

export async function submit(room, text: string) {
  return ended(room.candidate, 'submission', await startSubmission(room, text));
}

/** Gives the room a problem: by default adding, with one example and two hidden cases. */
export async function chooseProblem(admin, { host, roomId }, fields = {}) {
  const input = {
    title: 'Add two numbers',
    description: 'Print their sum.',
    difficulty: 'EASY',
    examples: [{ input: '1 2\n', expectedOutput: '3\n' }],
    testCases: [
      { input: '7391000 246\n', expectedOutput: '7391246\n' },
      { input: '-5 5\n', expectedOutput: '0\n' },
    ],
    ...fields,
  };
  const { problem } = await admin.did('createProblem', input, 'problem { id }');
  await host.did('selectProblem', { roomId, problemId: problem.id });
  return problem.id;
}
