import { inWords } from '../ui/wording';

/** The trail stores reasons, not messages. These say each of a third person, in the past. */
const SENTENCES = new Map(
  Object.entries({
    SIGNED_IN: 'They were signed in.',
    ADMITTED: 'The field admits their kind of caller.',
    SELF: 'It belongs to them.',
    MEMBER: 'They were a member of this {scope}.',
    ROLE: 'Their {scope} role held it.',
    OWNER: 'They owned this {scope}.',
    GRANT: 'The object itself granted it to them.',
    OVERRIDE: 'Their platform role overrode this guard.',

    MISSING_CAPABILITY: 'Their {scope} role did not hold it.',
    NOT_A_MEMBER: 'They were not a member of this {scope}, or it does not exist.',
    TENANT_MISMATCH: 'It is another tenant’s or does not exist, or they were in no tenant.',
    NOT_OWNER: 'Only its owner may do that.',
    CALLER_NOT_ADMITTED: 'The field is closed to this kind of key or token.',
    UNDEFINED_CAPABILITY: 'The policy does not define this capability.',

    NOT_SIGNED_IN: 'They were not signed in.',
    TOKEN_EXPIRED: 'Their token or key had expired.',
    TOKEN_INVALID: 'Their token or key was not valid.',
    TOKEN_REVOKED: 'Their token or key had been revoked.',
    TOKEN_STALE: 'Their token was issued before a demotion or a new password.',
    ACCOUNT_BANNED: 'Their account was banned.',
    ACCOUNT_DELETED: 'Their account had been deleted.',

    EDITOR_LOCKED: 'It was withheld while the room’s editor was locked.',
    MUTED: 'It was withheld while they were muted.',
    ROOM_FINISHED: 'The room had finished.',
    KICKED: 'They had been kicked from this room.',
    MEMBER_DEACTIVATED: 'Their membership was deactivated.',
    HIGHER_ROLE: 'The role, or the person to change, ranked above them.',
    LAST_ADMIN: 'The tenant would have had no admin left.',
    EMAIL_MISMATCH: 'The invitation was for another email address.',
    DECLINED: 'They turned the proposal down.',
    SUBJECT_CHANGED: 'Its subject had changed since it was proposed.',
  }),
);

/** A reason without a sentence, such as an upstream's own, is put in plain words. */
export function explain({ reason, scope }: { reason: string; scope?: string | null }): string {
  const sentence = SENTENCES.get(reason) ?? `${inWords(reason)}.`;
  return sentence.replace('{scope}', () => scope ?? 'scope');
}
