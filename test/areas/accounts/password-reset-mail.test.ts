import { readBuiltInSettings } from '../../../src/areas/application/settings';
import { eventually, PASSWORD, TestServer } from '../../support/server';
import { SMTP_PASSWORD, tokenIn, useResets } from './password-reset-support';
import { atOnce, tally } from './support';

const { smtp, server, env, request, reset, drained, jobs } = useResets({
  env: { USHER_RATE_LIMITS: 'on' },
});

beforeEach(() => server.sql('DELETE FROM rate_limits'));

const refuseWith = (code) => (smtp.refuse = (mail) => ({ code, text: `Spam: ${tokenIn(mail)}` }));
const failedJobs = () =>
  eventually(async () => {
    const failed = (await jobs()).filter((job) => job.last_error);
    expect(failed).toHaveLength(1);
    return failed;
  });

test('a mail that is put off is sent again with a new token, and no job or log holds one', async () => {
  const { email } = await server.account();
  refuseWith(451);
  await request(email);
  const failed = await failedJobs();

  smtp.refuse = undefined;
  await drained();

  const [lost, sent] = [smtp.refused[0], smtp.mails[0]].map(tokenIn);
  const records = JSON.stringify([failed, server.logs, await server.events()]);
  expect(records).toContain('The server answered 451.');
  for (const secret of [lost, sent, email]) expect(records).not.toContain(secret);
  expect((await reset(lost)).error.reason).toBe('RESET_TOKEN_INVALID');
  expect((await reset(sent)).errors).toBeUndefined();
});

test.each([
  [451, 8],
  [550, 1],
])('a mail that keeps getting %i is tried %i times, and leaves no link', async (code, times) => {
  refuseWith(code);

  await request((await server.account()).email);

  await drained();
  expect(smtp.refused).toHaveLength(times);
  expect(JSON.stringify(server.logs)).toContain(`The server answered ${code}.`);
  expect((await reset(tokenIn(smtp.refused.at(-1)))).error.reason).toBe('RESET_TOKEN_INVALID');
});

async function onAnotherServer(changes, work) {
  const other = await new TestServer().start({ env: { ...env(), ...changes } });
  await work(other).finally(() => other.stop());
}

test('a password change voids a request that still waits in the queue', async () => {
  const user = await server.account();
  refuseWith(451);
  await request(user.email);
  await failedJobs();
  await server.sql('UPDATE password_resets SET user_id = NULL, hash = NULL');

  await user.did('changePassword', { currentPassword: PASSWORD, newPassword: 'my own choice' });

  smtp.refuse = undefined;
  await drained();
  expect(smtp.mails).toEqual([]);
});

test("a refused login is logged with the server's words, and without the password", () => {
  const url = smtp.url.replace('usher:', 'usher:not-');
  return onAnotherServer({ USHER_SMTP_URL: url }, async (other) => {
    const { email } = await other.account();

    await other.client().did('requestPasswordReset', { email });

    await eventually(async () => {
      const failures = await other.sql('SELECT last_error FROM graphile_worker.jobs');
      expect(failures).toEqual([{ last_error: expect.stringContaining('535 Wrong login') }]);
    });
    expect(JSON.stringify(other.logs)).toContain('535 Wrong login');
    for (const secret of [SMTP_PASSWORD, url]) {
      expect(JSON.stringify(other.logs)).not.toContain(secret);
    }
  });
});

test('an email address gets five requests an hour, whether or not it is known', async () => {
  const user = await server.account();

  for (const email of [user.email, 'nobody@example.com']) {
    const answers = await atOnce(7, (index) => request(index % 2 ? email : email.toUpperCase()));
    expect(tally(answers)).toEqual({ OK: 5, TOO_MANY_ATTEMPTS: 2 });
  }

  await drained();
  expect(smtp.mails).toHaveLength(5);
});

test('a network address gets 100 requests an hour', async () => {
  await request('first@example.com');
  await server.sql(`UPDATE rate_limits SET points = 99 WHERE key LIKE 'reset address%'`);

  expect((await request('second@example.com')).status).toBe(200);
  expect((await request('third@example.com')).status).toBe(429);
  await drained();
});

test('a network address gets 100 wrong tokens', async () => {
  const answers = await atOnce(102, (index) => reset(`guess-${index}`));

  expect(tally(answers)).toEqual({ RESET_TOKEN_INVALID: 100, TOO_MANY_ATTEMPTS: 2 });
});

test.each(['USHER_SMTP_URL', 'USHER_MAIL_FROM', 'USHER_PUBLIC_URL'])(
  'without %s, the answer names it',
  (setting) =>
    onAnotherServer({ [setting]: '' }, async (other) => {
      const { error } = await other.client().mutate('requestPasswordReset', { email: 'a@b.c' });

      expect(error).toEqual({ code: 'SERVICE_UNAVAILABLE', reason: 'NOT_CONFIGURED', setting });
    }),
);

test.each([
  ['USHER_SMTP_URL', 'mail.example.com:25'],
  ['USHER_MAIL_FROM', 'Usher'],
  ['USHER_PUBLIC_URL', 'https://example.com/#/'],
])('%s=%s stops start-up', (variable, value) => {
  expect(() => readBuiltInSettings({ [variable]: value })).toThrow(`${variable} must`);
});
