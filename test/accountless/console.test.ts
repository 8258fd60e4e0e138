import { request } from 'undici';
import { useGateway } from '../support/gateway';
import { useService } from './support';

const MATRIX = '{ accessMatrix { columns } }';

const { service, files } = useService();
const gateway = useGateway(() => ({ files: files() }));
const production = useGateway(() => ({ files: files(), env: { NODE_ENV: 'production' } }));
const switchedOff = useGateway(() => ({ files: files(), env: { USHER_CONSOLE: 'off' } }));

async function ask({ url }, body, headers = {}) {
  const answer = await request(`${url}/usher/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  return { status: answer.statusCode, ...(await answer.body.json()) };
}

async function statusOfPage({ url }, headers = {}) {
  const { statusCode, body } = await request(`${url}/`, { headers });
  await body.dump();
  return statusCode;
}

test("Usher's own fields are on their own route, and the service's are not", async () => {
  const { data } = await ask(gateway, { query: MATRIX });
  expect(data.accessMatrix[0].columns).toEqual(expect.arrayContaining(['AUDITOR', 'ADMIN']));
  expect((await gateway.client().send(MATRIX)).status).toBe(400);
  expect((await ask(gateway, { query: '{ motto }' })).status).toBe(400);
});

test("a preview judges an operation on the service's schema by its token, and runs nothing", async () => {
  const query = '{ accessPreview(query: "{ me secrets }") { fields { field verdict } } }';
  const authorization = `Bearer ${await gateway.token('ada')}`;
  expect((await ask(gateway, { query }, { authorization })).data.accessPreview.fields).toEqual([
    { field: 'Query.me', verdict: 'ALLOWED' },
    { field: 'Query.secrets', verdict: 'REFUSED' },
  ]);
  expect(service.requests).toEqual([]);
});

test.each([
  [[], 'MALFORMED_REQUEST'],
  [{ query: '{' }, 'INVALID_SYNTAX'],
])('the body %j is refused with its cause', async (body, reason) => {
  expect(await ask(gateway, body)).toMatchObject({
    status: 400,
    errors: [{ extensions: { reason } }],
  });
});

test.each([{ host: 'api.example.com' }, { 'x-forwarded-for': '127.0.0.1' }])(
  'a request with %j gets neither the page nor its fields',
  async (headers) => {
    expect(await statusOfPage(gateway, headers)).toBe(403);
    expect(await ask(gateway, { query: MATRIX }, headers)).toMatchObject({
      status: 403,
      errors: [{ extensions: { reason: 'DEVELOPMENT_ONLY' } }],
    });
  },
);

test.each([
  ['in production', production],
  ['when it is switched off', switchedOff],
])('there is no console %s', async (_, server) => {
  expect(await statusOfPage(server)).toBe(404);
  expect((await ask(server, { query: MATRIX })).status).toBe(404);
});
