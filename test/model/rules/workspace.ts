import { Refusal, refuseIf, words } from './refusal';

export const WORKSPACE_ROLES = words('OWNER ADMIN EDITOR VIEWER');

/** One column for each role, in the order above. */
const TABLE = {
  entity: ['CRUD', 'CRUD', 'CRU', 'R'],
  settings: ['CRUD', 'CRU', '', ''],
  member: ['CRUD', 'CRU', '', ''],
  conversation_message: ['CRUD', 'CRUD', 'CR', 'R'],
  workspace: ['UD', 'U', '', ''],
  validation_rules: ['U', '', '', ''],
  request: ['R', 'R', '', ''],
};

const OPERATIONS = { C: 'create', R: 'read', U: 'update', D: 'delete' };

function heldBy(role: string) {
  const cells = Object.entries(TABLE).flatMap(([kind, columns]) =>
    [...columns[WORKSPACE_ROLES.indexOf(role)]].map((letter) => `${kind}:${OPERATIONS[letter]}`),
  );
  return role === 'OWNER' ? [...cells, 'member:any-rank'] : cells;
}

/** Something that a request can change. Its `value` is undefined while it does not exist. */
export class Subject {
  id: string;
  value;
  version = 0;

  constructor(
    /** Null for a personal entity. */
    readonly workspace: Workspace | null,
    readonly kind: string,
    /** Its author, the person whose membership it is, or a setting's key. */
    readonly whose?,
  ) {}
}

export class Workspace {
  id: string;
  readonly subjects: Subject[] = [];
  readonly proposals = [];

  constructor(readonly owner) {
    this.subject('workspace').value = 'New';
    this.subject('validation_rules').value = {};
    this.subject('member', owner).value = 'OWNER';
  }

  get isGone() {
    return this.subject('workspace').value === undefined;
  }

  get members() {
    return this.existing('member').map(({ whose }) => whose);
  }

  subject(kind: string, whose?) {
    const known = this.subjects.find((one) => one.kind === kind && one.whose === whose);
    return known ?? this.add(kind, whose);
  }

  add(kind: string, whose?) {
    this.subjects.push(new Subject(this, kind, whose));
    return this.subjects.at(-1);
  }

  existing(kind: string) {
    return this.subjects.filter((one) => one.kind === kind && one.value !== undefined);
  }

  /** Gives the person's role. */
  need(person, capability?: string) {
    const role = this.subject('member', person).value;
    refuseIf(this.isGone || !role, 'FORBIDDEN/NOT_A_MEMBER');
    refuseIf(capability && !heldBy(role).includes(capability), 'FORBIDDEN/MISSING_CAPABILITY');
    return role;
  }

  seenBy(person) {
    const myRole = this.need(person);
    const page = (kind, field) => ({
      nodes: this.existing(kind).map(({ id, value }) => ({ id, [field]: value })),
    });
    return {
      name: this.subject('workspace').value,
      myRole,
      myCapabilities: heldBy(myRole),
      entities: page('entity', 'title'),
      conversationMessages: page('conversation_message', 'text'),
    };
  }

  proposalsSeenBy(person) {
    const seesAll = heldBy(this.need(person)).includes('request:read');
    return this.proposals.filter(
      (one) => one.isPending && (seesAll || one.proposer === person || !whyNot(person, one)),
    );
  }
}

function needAccess(person, { workspace, whose }: Subject) {
  if (workspace) workspace.need(person);
  else refuseIf(whose !== person, 'FORBIDDEN/NOT_A_MEMBER');
}

// A change is a `subject`, an `operation`, and the `value` that it would have afterwards.

function needToMake(person, { subject, operation, value, proposer = person }) {
  const { workspace, kind, whose } = subject;
  needAccess(person, subject);
  const capability = `${kind}:${operation}`;
  const isLeaving = capability === 'member:delete' && whose === person && proposer === person;
  if (!workspace || isLeaving) return;

  const rewordsOwn = whose === person && capability === 'conversation_message:update';
  const role = workspace.need(person, rewordsOwn ? 'conversation_message:create' : capability);
  if (kind === 'member' && role !== 'OWNER') {
    const touchesHigh = [subject.value, value].some((one) => one === 'OWNER' || one === 'ADMIN');
    refuseIf(touchesHigh, 'FORBIDDEN/MISSING_CAPABILITY');
  }
}

function whyNot(person, change) {
  try {
    return needToMake(person, change);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

function obstacleTo({ subject, operation }) {
  const exists = subject.value !== undefined;
  if (operation === 'create') return exists && 'CONFLICT/SUBJECT_EXISTS';
  if (!exists) return 'NOT_FOUND/SUBJECT_NOT_FOUND';
  return subject.kind === 'member' && subject.value === 'OWNER' && 'FORBIDDEN/OWNER_IS_PERMANENT';
}

function isFast({ subject: { workspace, kind }, operation }) {
  if (!workspace || operation === 'delete') return false;
  const rule = workspace.subject('validation_rules').value[kind]?.[operation];
  return rule === undefined ? kind === 'conversation_message' : !rule;
}

function apply({ subject, value }) {
  subject.value = value;
  subject.version++;
}

/** Gives the phases of the request's events, and the cause of a rejection. */
export function request(person, change, isProposal: boolean) {
  needAccess(person, change.subject);
  refuseIf(change.value === 'OWNER', 'BAD_USER_INPUT/ROLE_NOT_ASSIGNABLE');
  const skipsQueue = !isProposal && isFast(change);
  const cause = whyNot(person, change) || obstacleTo(change);
  if (cause) return { phases: skipsQueue ? 'rejected' : 'requested rejected', cause };

  if (isProposal) {
    const proposal = { ...change, proposer: person, seen: change.subject.version, isPending: true };
    change.subject.workspace?.proposals.push(proposal);
    return { phases: 'requested pending', proposal };
  }
  apply(change);
  return { phases: skipsQueue ? 'validated completed' : 'requested approved validated completed' };
}

function takeUp(person, proposal) {
  needToMake(person, proposal);
  refuseIf(!proposal.isPending, 'CONFLICT/ALREADY_DECIDED');
  proposal.isPending = false;
}

export function approve(person, proposal) {
  takeUp(person, proposal);
  const cause = whyNot(proposal.proposer, proposal);
  if (cause) return { phases: 'requested pending requested rejected', cause };
  refuseIf(proposal.seen !== proposal.subject.version, 'CONFLICT/SUBJECT_CHANGED');
  apply(proposal);
  return { phases: 'requested pending requested approved validated completed' };
}

export function decline(person, proposal) {
  takeUp(person, proposal);
  return { phases: 'requested pending rejected', cause: 'FORBIDDEN/DECLINED' };
}
