export const HIDDEN = { input: 'hidden-input-7391\n', expectedOutput: 'hidden-output-2846\n' };

export const PROBLEM = {
  title: 'Add two numbers',
  description: 'Print the sum of the two numbers on the line.',
  difficulty: 'EASY',
  tags: ['arithmetic'],
  examples: [{ input: '1 2\n', expectedOutput: '3\n', explanation: 'One and two make three.' }],
  testCases: [HIDDEN],
};

/** Creates a problem, and gives its id. */
export async function newProblem(admin, fields = {}) {
  const { problem } = await admin.did('createProblem', { ...PROBLEM, ...fields }, 'problem { id }');
  return problem.id;
}

export function askProblem(client, id: string, selection: string) {
  return client.send(`query ($id: ID!) { problem(id: $id) { ${selection} } }`, { id });
}
