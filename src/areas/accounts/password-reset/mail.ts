import { createTransport } from 'nodemailer';
import { z } from 'zod';
import type { Services } from '../context';
import { notConfigured } from '../../not-configured';

const TIMEOUT_MS = 20_000;

export interface Mail {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}

/** Safe to log: it holds nothing of the mail's text. */
export class MailError extends Error {
  override readonly name = 'MailError';

  constructor(
    message: string,
    /** The server answered 5xx, by which SMTP asks not to try again. */
    readonly isPermanent: boolean,
  ) {
    super(message);
  }
}

export function mailSettings({ settings }: Services): { url: string; from: string } {
  const { smtpUrl: url, mailFrom: from } = settings;
  if (!url) throw notConfigured('Mail', 'USHER_SMTP_URL');
  if (!from) throw notConfigured('Mail', 'USHER_MAIL_FROM');
  return { url, from };
}

export async function sendMail(services: Services, mail: Mail, signal: AbortSignal): Promise<void> {
  const { url, from } = mailSettings(services);
  // By default, a silent server would hold a worker for ten minutes.
  const transport = createTransport({
    url,
    dnsTimeout: TIMEOUT_MS,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    await transport.sendMail({
      ...mail,
      from,
      // As an object, so that it is never parsed as a list of addresses.
      to: { name: '', address: mail.to },
      headers: { 'Auto-Submitted': 'auto-generated' },
      signal,
    });
  } catch (error) {
    throw toMailError(error);
  } finally {
    transport.close();
  }
}

const Failure = z.object({
  message: z.string(),
  command: z.string().optional(),
  response: z.string().optional(),
  responseCode: z.number().optional(),
});

function toMailError(error: unknown): MailError {
  const { message, command, response, responseCode = 0 } = Failure.parse(error);
  // A server that has read the mail may quote it, as spam filters do with links.
  const mayQuote =
    response !== undefined && !/^(EHLO|HELO|STARTTLS|AUTH|MAIL|RCPT)/.test(command ?? '');
  const cause = mayQuote ? `The server answered ${responseCode}.` : message;
  return new MailError(`A mail could not be sent. ${cause}`, responseCode >= 500);
}
