import { modelOf } from './support/model';

it.each([
  ["as Usher's", '', 'items'],
  [
    "as the schema's own, where it declares one",
    'directive @omitDenied on FIELD_DEFINITION',
    undefined,
  ],
])('the tools read @omitDenied %s', (_, declaration, omits) => {
  const { schema, plan } = modelOf(`${declaration}
    type Query { rooms: [Room] @public @omitDenied }
    type Room @roomCapability { id: ID }`);
  expect(plan.of(schema.getQueryType()).fields.get('rooms').omits).toBe(omits);
});
