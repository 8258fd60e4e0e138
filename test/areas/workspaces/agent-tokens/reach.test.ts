import { randomUUID } from 'node:crypto';
import { getRootTypes } from '@graphql-tools/utils';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
} from 'graphql';
import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { complete, note, PATIENT, request, staffedWorkspace } from '../support';
import { newAgent } from './support';

const server = useServer({ env: { ...PATIENT, USHER_MAX_COST: '2000000000' } });

/** Open to anyone, with or without a token. */
const PUBLIC = {
  Query: 'accessExplanation accessMatrix accessPreview demoAccounts enabledAreas',
  Mutation: 'login logout refreshAccessToken register requestPasswordReset resetPassword',
};

const ADMITTING = {
  Query: 'changeRequest entity personalEntities workspace workspaces',
  Mutation: `createConversationMessage createEntity deleteConversationMessage deleteEntity
    updateConversationMessage updateEntity`,
};

const CONNECTION = 'edges nodes pageInfo totalCount';
const EDGE = 'cursor node';

const NESTED = {
  AuditDecision: 'capability code field guard isAllowed reason scope subjectId',
  AuditEvent: 'code data decisions id reason scope scopeId subjectId timestamp type userId verdict',
  ChangePayload: 'request',
  ChangeRequest: `after agentTokenId before code conversationMessage createdAt entity events
    explanation id isFastPath operation reason source status subject subjectId updatedAt workspaceId`,
  ConversationMessage: 'authorId createdAt id text updatedAt workspaceId',
  ConversationMessageConnection: CONNECTION,
  ConversationMessageEdge: EDGE,
  Entity: 'content createdAt data id title type updatedAt workspace workspaceId',
  EntityConnection: CONNECTION,
  EntityEdge: EDGE,
  PageInfo: 'endCursor hasNextPage hasPreviousPage startCursor',
  Workspace: `conversationMessages createdAt entities id members myCapabilities myRole name settings
    updatedAt validationRules`,
  WorkspaceConnection: CONNECTION,
  WorkspaceEdge: EDGE,
  WorkspaceMember: 'createdAt id role userId',
  WorkspaceMemberConnection: CONNECTION,
  WorkspaceMemberEdge: EDGE,
  WorkspaceSetting: 'id key updatedAt value',
  WorkspaceSettingConnection: CONNECTION,
  WorkspaceSettingEdge: EDGE,
};

/** Each leads to a `User`, which takes a platform capability. */
const DENIED = {
  AuditEvent: 'user',
  ChangeRequest: 'requester reviewer',
  ConversationMessage: 'author',
  Entity: 'author',
  WorkspaceMember: 'user',
};

const coordinates = (...tables) =>
  tables
    .flatMap((table) => Object.entries<string>(table))
    .flatMap(([type, fields]) => fields.split(/\s+/).map((field) => `${type}.${field}`))
    .sort();

let agent, user, ids;
beforeAll(async () => {
  // The most that an agent can inherit: its user owns the workspace, and the platform.
  const { workspaceId, owner } = await staffedWorkspace(server);
  await server.sql(`UPDATE users SET role = 'SUPERADMIN' WHERE id = $1`, [owner.id]);
  [user, agent] = [owner, await newAgent(server, owner)];

  await complete(owner, 'createWorkspaceSetting', { workspaceId, key: 'theme', value: 'dark' });
  await complete(owner, 'createEntity', note());
  const messageId = await complete(owner, 'createConversationMessage', { workspaceId, text: 'Hi' });
  const { id: requestId, subjectId: entityId } = await request(
    agent,
    'createEntity',
    note(workspaceId),
  );
  await complete(owner, 'approveProposal', { requestId });
  ids = { workspaceId, messageId, requestId, entityId };
});

const SCALARS = { Int: '1', Float: '1', Boolean: 'true', DateTime: '"2030-01-01T00:00:00Z"' };

/** A literal of an input type, with only what is required. */
function sample(type) {
  const bare = getNullableType(type);
  if (isListType(bare)) return '[]';
  if (isEnumType(bare)) return bare.getValues()[0].name;
  if (isInputObjectType(bare)) return `{ ${required(Object.values(bare.getFields()))} }`;
  return SCALARS[bare.name] ?? `"${randomUUID()}"`;
}

const required = (inputs) =>
  inputs
    .filter(isRequiredArgument)
    .map(({ name, type }) => `${name}: ${sample(type)}`)
    .join(', ');

const call = ({ name, args }) => (required(args) ? `${name}(${required(args)})` : name);

/** Every field below a type, down to where a type comes again. */
function everything(type, above = []) {
  const named = getNamedType(type);
  if (isLeafType(named)) return '';
  const fields = above.includes(named) ? [] : Object.values(named.getFields());
  const selections = fields.map(
    (field) => `${call(field)} ${everything(field.type, [...above, named])}`,
  );
  return `{ __typename ${selections.join(' ')} }`;
}

test('an agent is turned away from every root field but these', async () => {
  // First, so that the burst below cannot delay the socket's handshake past its deadline.
  await agent.stream('{ __typename }').next();
  const roots = [...getRootTypes(server.server.core.schema)];
  const attempts = roots.flatMap((root) =>
    Object.values(root.getFields()).map(async (field) => {
      const selection = isLeafType(getNamedType(field.type)) ? '' : '{ __typename }';
      const operation = `${root.name.toLowerCase()} { ${call(field)} ${selection} }`;
      const { errors } = await (root.name === 'Subscription'
        ? agent.stream(operation).next()
        : agent.send(operation));
      const isRefused = errors?.[0].extensions.reason === 'CALLER_NOT_ADMITTED';
      return isRefused ? [] : [`${root.name}.${field.name}`];
    }),
  );
  expect((await Promise.all(attempts)).flat().sort()).toEqual(coordinates(PUBLIC, ADMITTING));
});

/** Asks for everything below each root field that admits agents. */
async function walk(client) {
  const { workspaceId, messageId, requestId, entityId } = ids;
  // So that the user, too, leaves everything as it is.
  const input = (fields) => `(input: { ${fields}, source: AI_PROPOSAL })`;
  const args = {
    changeRequest: `(id: "${requestId}")`,
    entity: `(id: "${entityId}")`,
    workspace: `(id: "${workspaceId}")`,
    createEntity: input(`workspaceId: "${workspaceId}", type: "note", title: "New"`),
    updateEntity: input(`entityId: "${entityId}", title: "New"`),
    deleteEntity: input(`entityId: "${entityId}"`),
    createConversationMessage: input(`workspaceId: "${workspaceId}", text: "New"`),
    updateConversationMessage: input(`messageId: "${messageId}", text: "New"`),
    deleteConversationMessage: input(`messageId: "${messageId}"`),
  };

  const [answered, denied, responses] = [new Set<string>(), new Set<string>(), []];
  for (const [root, name] of coordinates(ADMITTING).map((coordinate) => coordinate.split('.'))) {
    const { type } = server.server.core.schema.getType(root).getFields()[name];
    const { data, errors = [] } = await client.send(
      `${root.toLowerCase()} { __typename ${name}${args[name] ?? ''} ${everything(type)} }`,
    );
    responses.push(data);
    for (const { path, extensions } of errors) {
      expect(extensions).toMatchObject({ code: 'FORBIDDEN' });
      const parent = path.slice(0, -1).reduce((value, key) => value[key], data);
      denied.add(`${parent.__typename}.${path.at(-1)}`);
    }
    JSON.stringify(data, function (key, value) {
      if (this.__typename && key !== '__typename') answered.add(`${this.__typename}.${key}`);
      return value;
    });
  }
  const reached = [...answered].filter((coordinate) => !denied.has(coordinate));
  return { reached: reached.sort(), denied: [...denied].sort(), text: JSON.stringify(responses) };
}

test('below them it reaches these fields, and no account or email address', async () => {
  const { reached, denied, text } = await walk(agent);
  expect(reached).toEqual(coordinates(ADMITTING, NESTED));
  expect(denied).toEqual(coordinates(DENIED));
  expect(text).not.toContain('@example.com');
});

test('the same walk shows its user their email address', async () => {
  expect((await walk(user)).text).toContain(user.email);
});

test('an agent holds no platform capability, whatever its user holds', async () => {
  const read = (client) => outcome(client.send('{ users { totalCount } }'));
  expect([await read(user), await read(agent)]).toEqual(['ok', 'FORBIDDEN/CALLER_NOT_ADMITTED']);
});
