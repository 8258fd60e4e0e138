import { randomUUID } from 'node:crypto';
import { LessThanOrEqual } from 'typeorm';
import { UsherError } from '../../../errors/usher-error';
import { emailAddress, findUser } from '../../accounts';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { InviteTenantMemberInput } from '../generated';
import { readInput } from '../../input';
import { Invitations, Tenants, type Invitation, type Tenant } from '../entities';
import { fileAbout } from '../filing';
import { loadMember } from '../loaders';
import { newTenantSecret, readSecret } from '../secrets';
import { decidedTenant } from '../standing';
import { addCaller, lockTenant } from './changes';
import { assertGivable, findActingRole, managesMembers } from './ranks';

const PREFIX = 'usher_invitation_';
const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

/** It says nothing of an address that has an account elsewhere, or none. */
export async function inviteTenantMember(
  context: Context,
  input: InviteTenantMemberInput,
): Promise<{ invitation: Invitation; invitationToken: string }> {
  const { db } = context;
  const { email } = readInput({ email: emailAddress }, input);
  const tenantId = decidedTenant(context);
  await lockTenant(db, tenantId);
  await assertGivable(context, tenantId, 'inviteAs', input.inviteAs);
  const invitee = await findUser(db, email);
  if (invitee && (await loadMember(db, tenantId, invitee.id))) {
    const message = 'This address belongs to a member already. Change their role instead.';
    throw new UsherError('CONFLICT', 'ALREADY_MEMBER', message);
  }

  const { secret, hash } = newTenantSecret(PREFIX, tenantId);
  const createdAt = new Date();
  const invitation: Invitation = {
    id: randomUUID(),
    tenantId,
    email,
    role: input.inviteAs,
    hash,
    senderId: callerId(context),
    createdAt,
    expiresAt: new Date(createdAt.getTime() + LIFETIME_MS),
  };
  await db.delete(Invitations, { tenantId, expiresAt: LessThanOrEqual(createdAt) });
  await db.delete(Invitations, { tenantId, email });
  await db.insert(Invitations, invitation);
  fileAbout(context.trail, tenantId, 'tenant', invitation.id);
  return { invitation, invitationToken: secret };
}

export async function revokeTenantInvitation(context: Context, id: string): Promise<string> {
  const tenantId = decidedTenant(context);
  await lockTenant(context.db, tenantId);
  const { affected } = await context.db.delete(Invitations, { tenantId, id });
  if (affected === 0) throw noInvitation();
  return id.toLowerCase();
}

export async function acceptTenantInvitation(context: Context, token: string): Promise<Tenant> {
  const { db } = context;
  const fingerprint = readSecret(PREFIX, token.trim());
  if (!fingerprint) throw noInvitation();
  await lockTenant(db, fingerprint.tenantId);
  const invitation = await db.findOneBy(Invitations, fingerprint);
  if (!invitation) throw noInvitation();

  const { id, tenantId, email, role, senderId, expiresAt } = invitation;
  if ((await findUser(db, email))?.id !== callerId(context)) {
    const message = 'This invitation is for another email address. Sign in to that account.';
    throw new UsherError('FORBIDDEN', 'EMAIL_MISMATCH', message);
  }
  // A platform role can be lost without any change in this tenant.
  const isBacked = managesMembers(context, await findActingRole(db, tenantId, senderId));
  if (!isBacked || expiresAt <= new Date()) throw noInvitation();

  await addCaller(context, tenantId, role);
  await db.delete(Invitations, { tenantId, id });
  return db.findOneByOrFail(Tenants, { id: tenantId });
}

function noInvitation(): UsherError {
  return new UsherError(
    'NOT_FOUND',
    'INVITATION_INVALID',
    'This invitation is unknown, used, withdrawn or expired. Ask for a new one.',
  );
}
