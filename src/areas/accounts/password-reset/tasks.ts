import { LessThan } from 'typeorm';
import type { Task } from '../../../database/queue/task';
import { UsherError } from '../../../errors/usher-error';
import type { Context, Services } from '../context';
import { actAsOperator } from '../../operator';
import { lockAccount } from '../actions/accounts';
import type { User } from '../entities';
import { findUser } from '../loaders';
import { PasswordResets } from './entities';
import { issueResetLink, type ResetLink } from './links';
import { MailError, sendMail } from './mail';

interface Request {
  readonly id: string;
}

/** Each attempt makes its own token, so that none is ever stored but as a hash. */
export const mailResetLink: Task<Services, Request> = {
  name: 'mail-reset-link',
  lane: 'network',
  attempts: 8,
  async run(services, request, { signal }) {
    const db = services.database.manager;
    await db.delete(PasswordResets, { expiresAt: LessThan(new Date()) });
    const to = (await db.findOneBy(PasswordResets, { id: request.id }))?.email;
    const user = to && (await findUser(db, to));
    const link = user && (await linkFor(services, user, request));
    if (!link) return drop(services, request);

    try {
      const text = letter(user, link, services.settings.resetLinkMinutes);
      await sendMail(services, { to, subject: 'Reset your password', text }, signal);
    } catch (error) {
      // Thrown in any case, so that it is logged. The next attempt then finds nothing to do.
      if (error instanceof MailError && error.isPermanent) await drop(services, request);
      throw error;
    }
  },
  giveUp: drop,
};

/** Null if the account can have no link, or the request has become void. */
async function linkFor(services: Services, user: User, { id }: Request): Promise<ResetLink | null> {
  const issue = async (context: Context): Promise<ResetLink> => {
    await lockAccount(context, user.id);
    if (!(await context.db.existsBy(PasswordResets, { id }))) {
      throw new UsherError('CONFLICT', 'RESET_VOID', 'The account has changed since the request.');
    }
    return issueResetLink(context, user.id, id);
  };
  try {
    const deed = { operation: 'issueResetLink', details: { source: 'mail' } };
    return await actAsOperator(services, deed, issue);
  } catch (error) {
    if (error instanceof UsherError && error.code !== 'SERVICE_UNAVAILABLE') return null;
    throw error;
  }
}

async function drop({ database }: Services, { id }: Request): Promise<void> {
  await database.manager.delete(PasswordResets, { id });
}

function letter(user: User, link: ResetLink, minutes: number): string {
  return [
    `Someone asked to reset the password of your account, ${user.username}.`,
    `To choose a new one, open this link within ${minutes} minutes. It works once.`,
    link.url,
    'If that was not you, ignore this mail. Your password stays as it is.',
  ].join('\n\n');
}
