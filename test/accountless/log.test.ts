import { useGateway } from '../support/gateway';
import { useService } from './support';

const { service, files } = useService();
const gateway = useGateway(() => ({ files: files() }));
const quiet = useGateway(() => ({ files: files(), env: { USHER_AUDIT_ALLOWED_READS: 'off' } }));

/** The lines that one operation leaves. */
async function linesOf(query, { roles = [], variables = {}, server = gateway } = {}) {
  const client = await server.as('ada', { roles });
  server.logs.length = 0;
  await client.send(query, variables);
  return server.logs;
}

test('a query leaves one line, with its caller and its decisions', async () => {
  expect(await linesOf('query Mine { me secrets }')).toMatchObject([
    {
      operation: 'Mine',
      status: 200,
      type: 'platform.read.rejected',
      userId: 'ada',
      allowed: 1,
      denied: 1,
      decisions: [
        { field: 'Query.me', allowed: true },
        { field: 'Query.secrets', reason: 'MISSING_CAPABILITY', capability: 'secrets.read' },
      ],
    },
  ]);
});

test('a mutation of several fields leaves one line, without its values', async () => {
  const lines = await linesOf(
    'mutation ($word: String!) { in: signIn(password: $word) purge(reason: "hunter2") }',
    { roles: ['ADMIN'], variables: { word: 'hunter2' } },
  );
  expect(lines).toMatchObject([
    {
      type: 'platform.write.approved',
      userId: 'ada',
      fields: ['signIn', 'purge'],
      decisions: [{ field: 'Mutation.purge', allowed: true }],
    },
  ]);
  expect(JSON.stringify(lines)).not.toMatch(/hunter2|eyJ/);
});

test('a mutation that the service fails is on record as failed', async () => {
  service.interfere = (response) => response.writeHead(502).end();
  const lines = await linesOf('mutation { purge }', { roles: ['ADMIN'] });
  expect(lines.at(-1)).toMatchObject({
    type: 'platform.write.failed',
    code: 'SERVICE_UNAVAILABLE',
  });
});

test("of a service's own error, only the code is logged", async () => {
  const extensions = { code: 'BAD_USER_INPUT', reason: 'hunter2 is too short' };
  const errors = [{ message: 'hunter2 will not do', path: ['signIn'], extensions }];
  service.interfere = (response) =>
    response.end(JSON.stringify({ data: { signIn: null }, errors }));
  const lines = await linesOf('mutation { signIn(password: "hunter2") }');
  expect(lines).toMatchObject([{ type: 'platform.write.failed', code: 'BAD_USER_INPUT' }]);
  expect(JSON.stringify(lines)).not.toContain('hunter2');
});

test('long ids and many fields make no long line', async () => {
  const fields = Array.from({ length: 80 }, (_, n) => `d${n}: diary(userId: $id)`).join(' ');
  const [line] = await linesOf(`query ($id: ID!) { ${fields} }`, {
    variables: { id: 'x'.repeat(1000) },
  });
  expect(line.denied).toBe(80);
  expect(JSON.stringify(line).length).toBeLessThan(20_000);
});

test('USHER_AUDIT_ALLOWED_READS=off leaves out only the decisions of allowed reads', async () => {
  const typeOf = async (query) => (await linesOf(query, { server: quiet })).map(({ type }) => type);
  expect(await typeOf('{ me }')).toEqual([undefined]);
  expect(await typeOf('{ secrets }')).toEqual(['platform.read.rejected']);
  expect(await typeOf('mutation { signIn(password: "") }')).toEqual(['platform.write.approved']);
});

test('a subscription leaves a line as it starts, and another if it is denied later', async () => {
  const client = await gateway.as('ada', { seconds: 2 });
  gateway.logs.length = 0;
  await client.stream('subscription { ticks }').next();
  expect(gateway.logs).toMatchObject([
    { type: 'platform.subscribe.approved', userId: 'ada' },
    {
      type: 'platform.subscribe.rejected',
      userId: 'ada',
      decisions: [{ reason: 'TOKEN_EXPIRED' }],
    },
  ]);
});
