import { createHash } from 'node:crypto';
import { request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';
import { PASSWORD, useServer } from '../../support/server';
import { NEW_PASSWORD, tokenIn, useResets } from './password-reset-support';
import { atOnce, login, quietSubscription, refresh, tally, VIEWER } from './support';

const { smtp, server, env, request, reset, tokenFor, drained } = useResets({ isDemo: true });
const replica = useServer(() => ({
  env: { ...env(), DATABASE_URL: server.databaseUrl, USHER_WORKER: 'off' },
}));

const INVALID = { code: 'BAD_USER_INPUT', reason: 'RESET_TOKEN_INVALID', field: 'token' };

test('a mailed link sets a new password, and ends every sign-in and subscription', async () => {
  const user = await server.account();
  const chat = await quietSubscription(server, user);

  await request(` ${user.email.toUpperCase()} `);
  await drained();

  const [mail, ...others] = smtp.mails;
  expect(others).toEqual([]);
  expect(mail).toMatchObject({ recipients: [user.email], subject: 'Reset your password' });
  expect(mail.from.value).toEqual([{ name: 'Usher', address: 'usher@example.com' }]);
  expect(mail.text).toMatch(/^https:\/\/example\.com\/usher\/#\/reset-password\?token=[\w-]{43}$/m);
  expect((await user.send(VIEWER)).status).toBe(200);

  expect((await reset(tokenIn(mail))).data).toEqual({ resetPassword: { success: true } });

  expect(await chat.next()).toMatchObject({ ended: true, error: { reason: 'TOKEN_STALE' } });
  expect((await refresh(server, user.refreshToken)).error.reason).toBe('REFRESH_TOKEN_INVALID');
  expect((await login(server, user.username)).error.reason).toBe('INVALID_CREDENTIALS');
  expect((await login(server, user.username, NEW_PASSWORD)).errors).toBeUndefined();
  expect((await reset(tokenIn(mail), 'a third password')).error).toEqual(INVALID);
});

test('of simultaneous uses on two servers, exactly one sets its password', async () => {
  const user = await server.account();
  const token = await tokenFor(user);

  const answers = await atOnce(8, (index) =>
    (index % 2 ? server : replica)
      .client()
      .mutate('resetPassword', { token, newPassword: `password ${index}` }),
  );

  expect(tally(answers)).toEqual({ OK: 1, RESET_TOKEN_INVALID: 7 });
  const winner = answers.findIndex(({ error }) => !error);
  expect((await login(server, user.username, `password ${winner}`)).errors).toBeUndefined();
});

test("a second request leaves the first link working, whose use voids only that account's", async () => {
  const [user, other] = await Promise.all([server.account(), server.account()]);
  const [first, second, foreign] = [
    await tokenFor(user),
    await tokenFor(user),
    await tokenFor(other),
  ];

  expect((await reset(first)).errors).toBeUndefined();
  expect((await reset(second)).error).toEqual(INVALID);
  expect((await reset(foreign)).errors).toBeUndefined();
});

test('a password change voids a link', async () => {
  const user = await server.account();
  const token = await tokenFor(user);

  await user.did('changePassword', { currentPassword: PASSWORD, newPassword: 'my own choice' });

  expect((await reset(token)).error).toEqual(INVALID);
});

test('a ban voids a link for good, and no new one is mailed while it lasts', async () => {
  const [user, admin] = await Promise.all([server.account(), server.account('ADMIN')]);
  const token = await tokenFor(user);

  await admin.did('banUser', { userId: user.id });
  expect((await request(user.email)).errors).toBeUndefined();
  await drained();
  await admin.did('unbanUser', { userId: user.id });

  expect(smtp.mails).toEqual([]);
  expect((await reset(token)).error).toEqual(INVALID);
});

test('deleting an account voids its link, and leaves no copy of its address', async () => {
  const user = await server.account();
  const token = await tokenFor(user);

  await user.did('deleteAccount', { password: PASSWORD });

  expect((await reset(token)).error).toEqual(INVALID);
  expect(await server.sql('SELECT FROM password_resets WHERE email = $1', [user.email])).toEqual(
    [],
  );
});

test('a link lives an hour, and its row goes with the next request', async () => {
  const user = await server.account();
  const token = await tokenFor(user);
  const rows = () => server.sql('SELECT * FROM password_resets WHERE user_id = $1', [user.id]);
  const minutesLeft = ((await rows())[0].expires_at - Date.now()) / 60_000;
  expect(Math.ceil(minutesLeft)).toBe(60);

  await server.sql(`UPDATE password_resets SET expires_at = expires_at - interval '1 hour'`);

  expect((await reset(token)).error).toEqual(INVALID);
  await request('nobody@example.com');
  await drained();
  expect(await rows()).toEqual([]);
});

test('a password that is refused does not use the link up', async () => {
  const token = await tokenFor(await server.account());

  expect((await reset(token, 'short')).error).toMatchObject({ field: 'newPassword' });
  expect((await reset(token)).errors).toBeUndefined();
});

test('only a hash is stored, which does not work as a token', async () => {
  const user = await server.account();
  const token = await tokenFor(user);

  const rows = await server.sql('SELECT * FROM password_resets WHERE user_id = $1', [user.id]);

  expect(rows).toMatchObject([{ hash: createHash('sha256').update(token).digest('hex') }]);
  expect((await reset(rows[0].hash)).error).toEqual(INVALID);
  await reset(token);
  const everything = JSON.stringify([rows, server.logs, await server.events()]);
  for (const secret of [token, NEW_PASSWORD]) expect(everything).not.toContain(secret);
  expect(await server.events('subject_id = $1', [user.id])).toMatchObject([
    { type: 'user.register.approved' },
    { type: 'user.issueResetLink.approved', user_id: null },
    { type: 'user.resetPassword.approved', user_id: user.id },
  ]);
});

test('an unknown address, a demo account and one without a password get the same answer, and no mail', async () => {
  const [known, outsider] = await Promise.all([server.account(), server.account()]);
  await server.sql('DELETE FROM passwords WHERE user_id = $1', [outsider.id]);
  const unmailed = ['nobody@example.com', 'demo-admin@example.com', outsider.email];
  expect(await server.sql('SELECT FROM users WHERE email = ANY($1)', [unmailed])).toHaveLength(2);

  for (const email of [known.email, ...unmailed]) {
    const { status, data, errors } = await request(email);
    expect({ status, errors, ...data }).toEqual({
      status: 200,
      requestPasswordReset: { success: true },
    });
  }

  await drained();
  expect(smtp.mails.flatMap(({ recipients }) => recipients)).toEqual([known.email]);
  expect(await server.sql('SELECT FROM password_resets WHERE email = ANY($1)', [unmailed])).toEqual(
    [],
  );
});

test('a request takes the same statements for any address, and none reads an account', async () => {
  const { email } = await server.account();
  const { database } = replica.server.core.services;
  const spy = jest.spyOn(database.logger, 'logQuery');
  async function statementsFor(address) {
    spy.mockClear();
    await replica.client().did('requestPasswordReset', { email: address });
    return spy.mock.calls
      .filter(([, , runner]) => runner.dataSource === database)
      .map(([sql]) => sql)
      .filter((sql) => !/INTO "?events/.test(sql));
  }

  const [known, unknown] = [await statementsFor(email), await statementsFor('nobody@example.com')];

  spy.mockRestore();
  expect(known).toEqual(unknown);
  expect(known.join()).toContain('add_job');
  expect(known.join()).not.toMatch(/\b(users|passwords)\b/);
  await drained();
  expect(smtp.mails).toHaveLength(1);
});

test('no header of the request reaches the link', async () => {
  const { email } = await server.account();
  const query = `mutation { requestPasswordReset(input: { email: "${email}" }) { success } }`;
  const headers = {
    'content-type': 'application/json',
    host: 'localhost:1',
    'x-forwarded-host': 'other.example',
  };

  await new Promise((resolve) =>
    httpRequest(`${server.url}/graphql`, { method: 'POST', headers }, resolve).end(
      JSON.stringify({ query }),
    ),
  ).then(json);

  await drained();
  expect(smtp.mails[0].text.match(/https?:\/\/[^/]+/g)).toEqual(['https://example.com']);
});

test.each([
  '',
  'ada',
  'a@example.com, b@example.com',
  'a@example.com\r\nBcc: b@example.com',
  'a\0@b',
])('%j is no email address', async (email) => {
  expect((await request(email)).error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'email' });
});
