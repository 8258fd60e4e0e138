import { buildModel, sourcesOfBlueprint } from '../../../src/analysis/model';
import { routesIn } from '../../../src/analysis/routes';
import { passes, type Situation } from '../../../src/analysis/situation';
import { blueprintOf } from '../../support/blueprint';

const model = buildModel(sourcesOfBlueprint(blueprintOf()));

const KEY: Situation = {
  caller: 'apiKey',
  platformRoles: [],
  standingAt: ({ rule }) =>
    rule.kind === 'scope' && rule.scope.name === 'tenant' ? { roles: ['INTEGRATION'] } : {},
};
const NOBODY: Situation = { caller: 'signedOut', platformRoles: [], standingAt: () => ({}) };

/** Each field to which a route is open, and which gives a value or an object that is open too. */
function reachOf(situation: Situation) {
  const routeTo = routesIn(model, situation);
  const isOpen = ({ checks }) => passes(situation, checks, false);
  return [...model.fields]
    .filter(([, field]) => routeTo(field) && isOpen(field.call))
    .filter(([, { results }]) => results.size === 0 || [...results.values()].some(isOpen))
    .map(([coordinate]) => coordinate);
}

test('beyond what is public, an API key reaches these fields and no others', () => {
  const open = reachOf(NOBODY);
  const byType = {};
  for (const coordinate of reachOf(KEY).filter((field) => !open.includes(field))) {
    const [type, field] = coordinate.split('.');
    byType[type] = [...(byType[type]?.split(' ') ?? []), field].sort().join(' ');
  }

  expect(byType).toEqual({
    Query: 'entityType entityTypes record records verifyApiKey',
    Mutation: 'createRecord triggerRule updateRecord',
    ApiKeyVerification: 'expiresAt id isValid name tenantId',
    EntityType: 'createdAt description fields id name removedFields updatedAt',
    EntityField: 'isRequired name options type',
    EntityTypeConnection: 'edges nodes pageInfo totalCount',
    EntityTypeEdge: 'cursor node',
    Record: 'createdAt data entityType id outdatedFields removedValues updatedAt',
    RemovedValue: 'field value',
    RecordConnection: 'edges nodes pageInfo totalCount',
    RecordEdge: 'cursor node',
    CreateRecordPayload: 'record',
    UpdateRecordPayload: 'record',
    TriggerRulePayload: 'deliveryId hasFired record',
    PageInfo: 'endCursor hasNextPage hasPreviousPage startCursor',
  });
});

test('the public root fields, which a key reaches like anyone, are these', () => {
  const roots = reachOf(NOBODY).filter((coordinate) => model.fields.get(coordinate).isRoot);
  expect(roots.sort()).toEqual([
    'Mutation.login',
    'Mutation.logout',
    'Mutation.refreshAccessToken',
    'Mutation.register',
    'Mutation.requestPasswordReset',
    'Mutation.resetPassword',
    'Query.accessExplanation',
    'Query.accessMatrix',
    'Query.accessPreview',
    'Query.demoAccounts',
    'Query.enabledAreas',
  ]);
});
