import { codes, useGateway } from './support/gateway';

const world = useGateway();
const { usher, service } = world;
const retitle = (project) => `mutation { retitle(projectId: "${project}", title: "New") }`;

async function member(role) {
  const account = await usher.account();
  world.roles.set(`${account.id} A`, role);
  const trail = async () =>
    (await usher.events(`user_id = $1 AND type LIKE '%retitle%'`, [account.id])).map(
      ({ type }) => type,
    );
  return Object.assign(account, { trail });
}

it('stores the decision before the call, and holds no transaction or lock during it', async () => {
  const writer = await member('WRITER');
  let during;
  world.onRetitle = async () => {
    during = {
      trail: await writer.trail(),
      locked: await usher.sql('SELECT id FROM users WHERE id = $1 FOR UPDATE NOWAIT', [writer.id]),
      open: await usher.sql(
        `SELECT query FROM pg_stat_activity
         WHERE datname = current_database() AND state = 'idle in transaction'`,
      ),
    };
  };
  expect(await writer.data(retitle('A'))).toEqual({ retitle: 'New' });
  expect(during).toEqual({
    trail: ['project.retitle.approved'],
    locked: [{ id: writer.id }],
    open: [],
  });
});

it('records a denial, and makes no call', async () => {
  const reader = await member('READER');
  expect((await reader.send(retitle('A'))).status).toBe(403);
  expect(await reader.trail()).toEqual(['project.retitle.rejected']);
  expect(service.operations).toEqual([]);
});

it('records that the result of an allowed call was withheld', async () => {
  const writer = await member('WRITER');
  expect(codes(await writer.send('mutation { issuePayslip { id } }'))).toEqual([
    'issuePayslip FORBIDDEN',
  ]);
  const events = await usher.events(`type LIKE '%issuePayslip%'`);
  expect(events.map(({ type, data }) => [type, data.reason])).toEqual([
    ['platform.issuePayslip.approved', undefined],
    ['platform.issuePayslip.rejected', 'RESULT_WITHHELD'],
  ]);
});

it('does not repeat a call that failed, and records the failure', async () => {
  const writer = await member('WRITER');
  world.onRetitle = async () => service.http.closeAllConnections();
  const result = await writer.send(retitle('A'));
  expect(result.status).toBe(200);
  expect(codes(result)).toEqual(['retitle SERVICE_UNAVAILABLE']);
  expect(service.operations).toHaveLength(1);
  expect(await writer.trail()).toEqual(['project.retitle.approved', 'project.retitle.failed']);
});

it('makes no call if the decision cannot be stored', async () => {
  const writer = await member('WRITER');
  await usher.sql(
    `ALTER TABLE events ADD CONSTRAINT refuse CHECK (type NOT LIKE '%.approved') NOT VALID`,
  );
  const { errors } = await writer.send(retitle('A'));
  await usher.sql('ALTER TABLE events DROP CONSTRAINT refuse');
  expect(errors).toHaveLength(1);
  expect(service.operations).toEqual([]);
});

it('decides each field of one request on fresh memberships', async () => {
  const writer = await member('WRITER');
  world.onRetitle = async () => world.roles.delete(`${writer.id} A`);
  const result = await writer.send(
    'mutation { a: retitle(projectId: "A", title: "1") b: retitle(projectId: "A", title: "2") }',
  );
  expect(result.data).toEqual({ a: '1', b: null });
  expect(service.operations).toHaveLength(1);
});
