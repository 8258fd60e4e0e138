import { useServer } from '../../support/server';

const server = useServer({ isDemo: true });

/** Slow and obvious solutions, from the lines of the input to the output. */
const SOLUTIONS = {
  'Reverse the words': ([line]) => line.split(/ +/).reverse().join(' '),
  'Seats together': ([row, size]) => row.indexOf('.'.repeat(size)) + 1 || -1,
  'How many rooms?': ([, ...lines]) => {
    const spans = lines.map((line) => line.split(' ').map(Number));
    const busyAt = (minute) => spans.filter(([from, to]) => from <= minute && minute < to).length;
    return Math.max(0, ...spans.map(([from]) => busyAt(from)));
  },
  'Inherited capabilities': ([, ...lines]) => {
    const roles = new Set([lines.pop()]);
    const held = new Set();
    for (const role of roles) {
      for (const [subject, verb, object] of lines.map((line) => line.split(' '))) {
        if (subject === role) (verb === 'grants' ? held : roles).add(object);
      }
    }
    return [...held].sort().join(' ') || 'nothing';
  },
};

test("a right solution passes every case of the demo's problems", async () => {
  const credentials = { identifier: 'demo-admin', password: 'usher-demo' };
  const { accessToken } = await server.client().did('login', credentials, 'accessToken');
  const { problems } = await server.client(accessToken).data(`{ problems { nodes {
    title examples { input expectedOutput } testCases { input expectedOutput }
  } } }`);

  expect(problems.nodes.map(({ title }) => title).sort()).toEqual(Object.keys(SOLUTIONS).sort());
  for (const { title, examples, testCases } of problems.nodes) {
    expect(testCases.length).toBeGreaterThan(3);
    for (const { input, expectedOutput } of [...examples, ...testCases]) {
      const output = `${SOLUTIONS[title](input.trimEnd().split('\n'))}\n`;
      expect({ input, output }).toEqual({ input, output: expectedOutput });
    }
  }
});
