import type { ProposalFragment } from '../generated';
import { anyOf, anyone, holds, type Guard } from '../guards/guard';
import type { Tone } from '../ui/badge';
import { inWords, nameOf } from '../ui/wording';

/** The properties in a proposal's `before` or `after`. */
export function propertiesOf(values: unknown): ReadonlyMap<string, unknown> {
  return new Map(typeof values === 'object' && values ? Object.entries(values) : []);
}

function textAt({ before, after }: ProposalFragment, property: string): string | undefined {
  const value = propertiesOf(before ?? after).get(property);
  return typeof value === 'string' ? value : undefined;
}

export function memberIdOf(proposal: ProposalFragment): string | undefined {
  return proposal.subject === 'MEMBER' ? textAt(proposal, 'userId') : undefined;
}

const NOUNS = {
  ENTITY: 'entity',
  CONVERSATION_MESSAGE: 'message',
  MEMBER: 'member',
  SETTINGS: 'setting',
  VALIDATION_RULES: 'validation rules',
  WORKSPACE: 'workspace',
};

/** Such as: Update note “Launch plan”. */
export function titleOf(proposal: ProposalFragment, memberName: string | undefined): string {
  const noun = textAt(proposal, 'type') ?? NOUNS[proposal.subject];
  const name = memberName ?? textAt(proposal, 'title') ?? textAt(proposal, 'key');
  return `${inWords(proposal.operation)} ${noun}${name ? ` “${name}”` : ''}`;
}

/**
 * Deciding takes what the change itself takes. `myCapabilities` leaves out what is granted on
 * one's own things, and only the server compares members' ranks.
 */
export function mayDecide(proposal: ProposalFragment, viewerId: string | undefined): Guard {
  const { workspaceId, subject, operation, conversationMessage } = proposal;
  const usual = holds('workspace', `${subject}:${operation}`.toLowerCase());
  if (!workspaceId || (operation === 'DELETE' && memberIdOf(proposal) === viewerId)) return anyone;
  const rewordsOwn = operation === 'UPDATE' && conversationMessage?.authorId === viewerId;
  return rewordsOwn ? anyOf(usual, holds('workspace', 'conversation_message:create')) : usual;
}

interface Outcome {
  readonly word: string;
  readonly tone: Tone;
  /** What became of it. There is none while it waits. */
  readonly sentence?: string;
}

export function outcomeOf({ status, reason, explanation, reviewer }: ProposalFragment): Outcome {
  const name = nameOf(reviewer);
  switch (status) {
    case 'PENDING_APPROVAL':
      return { word: 'Waiting', tone: 'warn' };
    case 'QUEUED':
      return { word: 'Applying', tone: 'neutral', sentence: `${name} approved. It is queued.` };
    case 'COMPLETED':
      return { word: 'Approved', tone: 'good', sentence: `${name} approved. The change is made.` };
    case 'REJECTED':
      if (reason === 'DECLINED') {
        return { word: 'Rejected', tone: 'neutral', sentence: `${name} rejected: ${explanation}` };
      }
      return {
        word: reason === 'SUBJECT_CHANGED' ? 'Conflict' : 'Refused',
        tone: 'bad',
        sentence: `Nothing was changed. ${explanation ?? ''} (${reason})`,
      };
  }
}
