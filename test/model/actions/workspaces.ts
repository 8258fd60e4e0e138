import { refuseIf } from '../rules/refusal';
import * as rules from '../rules/workspace';
import type { Actions, Step, View, World } from '../world';

const { Subject, Workspace, WORKSPACE_ROLES } = rules;

export const viewOfWorkspace =
  (workspace): View =>
  (person) => ({
    query: `workspace(id: "${workspace.id}") {
      name myRole myCapabilities
      entities(first: 100) { nodes { id title } }
      conversationMessages(first: 100) { nodes { id text } }
    }
    proposals(workspaceId: "${workspace.id}") { totalCount }`,
    expected: () => ({
      workspace: workspace.seenBy(person),
      proposals: { totalCount: workspace.proposalsSeenBy(person).length },
    }),
  });

const viewAround = ({ workspace }, { personalEntities }: World): View =>
  workspace
    ? viewOfWorkspace(workspace)
    : (person) => ({
        query: 'personalEntities(first: 100) { nodes { id title } }',
        expected() {
          const own = personalEntities.filter(({ whose, value }) => whose === person && value);
          return {
            personalEntities: { nodes: own.map(({ id, value }) => ({ id, title: value })) },
          };
        },
      });

const REQUEST = 'request { id subjectId status code reason events { type } }';

const STATUS_AFTER = { completed: 'COMPLETED', pending: 'PENDING_APPROVAL', rejected: 'REJECTED' };

function expectRequest({ status, code, reason, events }, { subject, operation }, predicted) {
  const phases = predicted.phases.split(' ');
  expect({ status, cause: code ? `${code}/${reason}` : undefined, events }).toEqual({
    status: STATUS_AFTER[phases.at(-1)],
    cause: predicted.cause,
    events: phases.map((phase) => ({ type: `${subject.kind}.${operation}.${phase}` })),
  });
}

/** An agent acts as its user. */
const personOf = (caller) => caller.user ?? caller;

/** `admits: 'agent'` for the changes that an agent may propose. */
function requesting(world: World, caller, change, input: object, admits?: string): Step {
  const { subject } = change;
  const canPropose = !/workspace|validation_rules/.test(subject.kind) && !change.isLeaving;
  const source = canPropose ? (world.chance(30) ? 'AI_PROPOSAL' : 'USER') : undefined;
  const isProposal = source === 'AI_PROPOSAL' || caller.kind === 'agent';
  return {
    caller,
    admits,
    input: { ...input, source },
    selection: REQUEST,
    predict: () => rules.request(personOf(caller), change, isProposal),
    learn({ request }, predicted) {
      expectRequest(request, change, predicted);
      subject.id = request.subjectId;
      const { proposal } = predicted;
      if (proposal) world.proposals.push(Object.assign(proposal, { id: request.id }));
    },
    view: viewAround(subject, world),
  };
}

function aWorkspace(world: World) {
  const living = world.workspaces.filter(({ isGone }) => !isGone);
  return world.prefer(
    living.slice(0, 1),
    living.length > 0 && world.chance(70) ? living : world.workspaces,
  );
}

const someoneOf = (world: World, workspace, admits?: string) =>
  world.caller(world.chance(35) ? [workspace.owner] : workspace.members, admits);

type Draw = (workspace, caller, world: World) => { subject; value?; input?; isLeaving? };

function inWorkspace(operation: string, draw: Draw, admits?: string) {
  return (world: World): Step => {
    const workspace = aWorkspace(world);
    const caller = someoneOf(world, workspace, admits);
    const { input, ...change } = draw(workspace, caller, world);
    const all = { workspaceId: workspace.id, ...input };
    return requesting(world, caller, { ...change, operation }, all, admits);
  };
}

function createWorkspace(world: World): Step {
  const caller = world.anyone();
  return {
    caller,
    input: { name: 'New' },
    selection: 'workspace { id }',
    predict: () => new Workspace(caller),
    learn: (payload, made) => world.workspaces.push(Object.assign(made, payload.workspace)),
  };
}

const onMember = (operation: string) =>
  inWorkspace(operation, (workspace, _, world) => {
    const member = world.person(operation === 'create' ? [] : workspace.members);
    const role = world.prefer(WORKSPACE_ROLES.slice(1), WORKSPACE_ROLES);
    const value = operation === 'delete' ? undefined : role;
    const input = { userId: member.id, role: value };
    return { subject: workspace.subject('member', member), value, input };
  });

const leaveWorkspace = inWorkspace('delete', (workspace, caller) => ({
  subject: workspace.subject('member', caller),
  isLeaving: true,
}));

const onSetting = (operation: string) =>
  inWorkspace(operation, (workspace, _, world) => {
    const key = world.prefer(['theme'], ['theme', 'locale']);
    const value = operation === 'delete' ? undefined : world.newName();
    return { subject: workspace.subject('settings', key), value, input: { key, value } };
  });

const renameWorkspace = inWorkspace('update', (workspace, _, world) => {
  const name = world.newName();
  return { subject: workspace.subject('workspace'), value: name, input: { name } };
});

const deleteWorkspace = inWorkspace('delete', (workspace) => ({
  subject: workspace.subject('workspace'),
}));

const setValidationRules = inWorkspace('update', (workspace, _, world) => {
  const kinds = ['entity', 'conversation_message', 'member', 'settings'];
  const rule = () => ({ [world.pick(['create', 'update'])]: world.chance(30) });
  const value = Object.fromEntries(kinds.map((kind) => [kind, rule()]));
  const subject = workspace.subject('validation_rules');
  return { subject, value, input: { validationRules: value } };
});

const createMessage: Draw = (workspace, caller, world) => {
  const text = world.newName();
  const subject = workspace.add('conversation_message', personOf(caller));
  return { subject, value: text, input: { text } };
};

function createEntity(world: World): Step {
  const workspace = world.chance(25) ? null : aWorkspace(world);
  const caller = workspace ? someoneOf(world, workspace, 'agent') : world.caller([], 'agent');
  const author = personOf(caller);
  const subject = workspace?.add('entity', author) ?? new Subject(null, 'entity', author);
  if (!workspace) world.personalEntities.push(subject);
  const value = world.newName();
  const input = { workspaceId: workspace?.id, type: 'note', title: value };
  return requesting(world, caller, { subject, operation: 'create', value }, input, 'agent');
}

/** A change to an entity or a message that has existed at some time. */
function onContent(kind: string, operation: string, idField: string, valueField?: string) {
  return (world: World): Step => {
    const all = [...world.personalEntities, ...world.workspaces.flatMap((one) => one.subjects)];
    const made = all.filter((one) => one.kind === kind && one.version > 0);
    const subject = world.prefer(made.filter(({ value }) => value).slice(-2), made);
    const { workspace, whose } = subject;
    const caller =
      workspace && world.chance(60)
        ? someoneOf(world, workspace, 'agent')
        : world.caller([whose], 'agent');
    const value = valueField && world.newName();
    const input = { [idField]: subject.id, ...(valueField && { [valueField]: value }) };
    return requesting(world, caller, { subject, operation, value }, input, 'agent');
  };
}

function reviewing(review: typeof rules.approve) {
  return (world: World): Step => {
    const proposal = world.prefer(
      world.proposals.filter(({ isPending }) => isPending),
      world.proposals,
    );
    const { subject } = proposal;
    const { workspace, whose } = subject;
    const caller = workspace ? someoneOf(world, workspace) : world.caller([whose]);
    return {
      caller,
      input: { requestId: proposal.id },
      selection: REQUEST,
      predict: () => review(caller, proposal),
      learn: ({ request }, predicted) => expectRequest(request, proposal, predicted),
      view: viewAround(subject, world),
    };
  };
}

function createAgentToken(world: World): Step {
  const caller = world.anyone();
  return {
    caller,
    input: { name: 'Agent' },
    selection: 'secret agentToken { id }',
    predict: () => ({ kind: 'agent', user: caller, name: `an agent of ${caller.name}` }),
    learn: ({ secret, agentToken }, agent) =>
      world.machines.push({ ...agent, ...agentToken, client: world.server.client(secret) }),
  };
}

function revokeAgentToken(world: World): Step {
  const agent = world.pick(world.machines.filter(({ kind }) => kind === 'agent'));
  const caller = world.caller([agent.user]);
  return {
    caller,
    input: { agentTokenId: agent.id },
    predict() {
      refuseIf(caller !== agent.user, 'NOT_FOUND/AGENT_TOKEN_NOT_FOUND');
      agent.isRevoked = true;
    },
  };
}

const MESSAGE = 'conversation_message';

export const WORKSPACE_ACTIONS: Actions = {
  createWorkspace: [3, createWorkspace],
  renameWorkspace: [2, renameWorkspace],
  deleteWorkspace: [1, deleteWorkspace],
  setValidationRules: [3, setValidationRules],
  addWorkspaceMember: [16, onMember('create')],
  changeWorkspaceRole: [7, onMember('update')],
  removeWorkspaceMember: [4, onMember('delete')],
  leaveWorkspace: [2, leaveWorkspace],
  createWorkspaceSetting: [4, onSetting('create')],
  updateWorkspaceSetting: [3, onSetting('update')],
  deleteWorkspaceSetting: [3, onSetting('delete')],
  createEntity: [7, createEntity],
  updateEntity: [7, onContent('entity', 'update', 'entityId', 'title')],
  deleteEntity: [3, onContent('entity', 'delete', 'entityId')],
  createConversationMessage: [5, inWorkspace('create', createMessage, 'agent')],
  updateConversationMessage: [6, onContent(MESSAGE, 'update', 'messageId', 'text')],
  deleteConversationMessage: [3, onContent(MESSAGE, 'delete', 'messageId')],
  approveProposal: [12, reviewing(rules.approve)],
  rejectProposal: [3, reviewing(rules.decline)],
  createAgentToken: [3, createAgentToken],
  revokeAgentToken: [1, revokeAgentToken],
};
