import { PASSWORD, useServer } from '../../support/server';
import { login } from './support';

const server = useServer();

const OPERATIONS = `
  mutation Register($email: String!, $username: String!, $password: String!) {
    register(input: { email: $email, username: $username, password: $password }) { accessToken user { id username } }
  }
  mutation Login($identifier: String!, $password: String!) {
    login(input: { identifier: $identifier, password: $password }) { accessToken refreshToken user { id } }
  }
  mutation RefreshAccessToken($refreshToken: String!) {
    refreshAccessToken(input: { refreshToken: $refreshToken }) { accessToken refreshToken }
  }
  query Viewer {
    viewer { id username capabilities }
  }`;

async function run(operationName, variables, token) {
  const { data, errors } = await server
    .client(token)
    .send(OPERATIONS, variables, { operationName });
  expect(errors).toBeUndefined();
  return Object.values(data)[0];
}

test('a client registers, signs in, refreshes and reads its account', async () => {
  const password = PASSWORD;
  const { user } = await run('Register', { email: 'ada@example.com', username: 'ada', password });
  const signIn = await run('Login', { identifier: 'ada', password });
  const { accessToken } = await run('RefreshAccessToken', { refreshToken: signIn.refreshToken });

  expect(signIn.user.id).toBe(user.id);
  expect(await run('Viewer', {}, accessToken)).toEqual({
    id: user.id,
    username: 'ada',
    capabilities: expect.arrayContaining(['room:create']),
  });
});

test('either name signs in, whatever its case and the spaces around it', async () => {
  const password = PASSWORD;
  const { user } = await run('Register', { email: ' Zoe@Example.com', username: 'Zoë ', password });

  expect(user.username).toBe('Zoë');
  for (const identifier of [
    'zoë',
    '  ZOË\n',
    'Zoe\u0308',
    'zoe@example.com',
    ' ZOE@EXAMPLE.COM ',
  ]) {
    expect(await run('Login', { identifier, password })).toMatchObject({ user: { id: user.id } });
  }
});

test('a wrong password and an unknown account get the same answer', async () => {
  const { username } = await server.account();

  const wrong = await login(server, username, 'not the password');

  expect(wrong.error).toMatchObject({ code: 'UNAUTHENTICATED', reason: 'INVALID_CREDENTIALS' });
  for (const identifier of ['nobody', 'nobody@example.com', '%', "' OR true --"]) {
    const { status, errors } = await login(server, identifier);
    expect({ status, errors }).toEqual({ status: wrong.status, errors: wrong.errors });
  }
});
