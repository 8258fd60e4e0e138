import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually, useServer } from '../../support/server';

export const NEW_PASSWORD = 'a new password';
export const SMTP_PASSWORD = 'p@ss/word of the relay';

export const tokenIn = (mail) => /token=([\w-]+)/.exec(mail.text)[1];

/** A mail server on loopback. `refuse` may give an SMTP error for a mail that it has read. */
function useSmtp() {
  const smtp = { mails: [], refused: [], refuse: undefined, url: '' };
  const listener = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _, done) =>
      password === SMTP_PASSWORD ? done(null, { user: username }) : done(new Error('Wrong login')),
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const mail = { ...(await simpleParser(stream)), recipients };
      const refusal = smtp.refuse?.(mail);
      (refusal ? smtp.refused : smtp.mails).push(mail);
      done(refusal && Object.assign(new Error(refusal.text), { responseCode: refusal.code }));
    },
  });
  beforeAll(async () => {
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    const { port } = listener.server.address();
    smtp.url = `smtp://usher:${encodeURIComponent(SMTP_PASSWORD)}@127.0.0.1:${port}`;
  });
  afterEach(() => Object.assign(smtp, { mails: [], refused: [], refuse: undefined }));
  afterAll(() => new Promise((resolve) => listener.close(resolve)));
  return smtp;
}

/** A server that mails its links to loopback. */
export function useResets(options = {}) {
  const smtp = useSmtp();
  const env = () => ({
    USHER_SMTP_URL: smtp.url,
    USHER_MAIL_FROM: 'Usher <usher@example.com>',
    USHER_PUBLIC_URL: 'https://example.com/usher/',
    ...options.env,
  });
  const server = useServer(() => ({ ...options, env: env() }));

  const jobs = () => server.sql('SELECT * FROM graphile_worker._private_jobs');
  const request = (email) => server.client().mutate('requestPasswordReset', { email }, 'success');

  /** Waits for the queue to empty, and skips the pauses before its retries. */
  const drained = () =>
    eventually(async () => {
      // Only those that wait: a due job whose time keeps moving is never taken on a busy machine.
      await server.sql(
        'UPDATE graphile_worker._private_jobs SET run_at = now() WHERE run_at > now()',
      );
      await server.sql(`SELECT pg_notify('jobs:insert', '{"count":1}')`);
      expect(await jobs()).toEqual([]);
    });

  return {
    smtp,
    server,
    env,
    jobs,
    request,
    drained,
    reset: (token, newPassword = NEW_PASSWORD) =>
      server.client().mutate('resetPassword', { token, newPassword }, 'success'),
    async tokenFor({ email }) {
      await request(email);
      await drained();
      return tokenIn(smtp.mails.pop());
    },
  };
}
