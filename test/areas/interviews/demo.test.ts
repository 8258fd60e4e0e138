import { useServer } from '../../support/server';
import { login } from '../accounts/support';
import { ended } from './runs/support';

const server = useServer({ isDemo: true });
let candidate;
beforeAll(async () => {
  const { accessToken } = (await login(server, 'demo-candidate', 'usher-demo')).data.login;
  candidate = server.client(accessToken);
});

test("the demo's candidate has a finished session, with a judged submission and feedback", async () => {
  const { reports } = await candidate.data(`{ reports { nodes {
    session { status } problems { problem { title } passed total } feedback { author { username } }
  } } }`);
  expect(reports.nodes).toEqual([
    {
      session: { status: 'FINISHED' },
      problems: [{ problem: { title: 'Seats together' }, passed: 7, total: 7 }],
      feedback: { author: { username: 'demo-interviewer' } },
    },
  ]);
});

test('the demo room has a problem, and code that one hidden case catches out', async () => {
  const { rooms } = await candidate.data('{ rooms { nodes { id problem { title } } } }');
  expect(rooms.nodes).toMatchObject([{ problem: { title: 'Reverse the words' } }]);
  const roomId = rooms.nodes[0].id;
  const { submission } = await candidate.did('submitCode', { roomId }, 'submission { id }');
  expect(await ended(candidate, 'submission', { roomId, id: submission.id })).toMatchObject({
    passed: 4,
    total: 5,
  });
});
