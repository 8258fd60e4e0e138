import { ADMIN, serve, VIEW } from './support/world';

const sdl = (field) =>
  `type Query { ${field} page: Page @authenticated } type Page @guardedByParent { size: Int }`;
const descriptionIn = ({ schema }, type, field) =>
  schema.getType(type).getFields()[field].description;

test.each([
  ['@public', '**Open** to anyone.'],
  [
    `@authenticated ${ADMIN}`,
    '**Requires** being signed in, and the platform capability `user:manage`.',
  ],
  [VIEW, '**Requires** the room capability `code:view`.'],
  ['@roomCapability', '**Requires** belonging to the room.'],
  [
    '@roomCapability(owner: true, override: "user:manage")',
    '**Requires** owning the room (or the platform capability `user:manage`).',
  ],
  [
    '@roomCapability(owner: true, capability: "code:edit")',
    '**Requires** the room capability `code:edit`, as its owner.',
  ],
  [
    '@owner(id: "args.roomId") @admits(kind: "agent")',
    '**Requires** being a person or an `agent`, and being the account that it belongs to.',
  ],
])('%s is described as: %s', (guard, sentence) => {
  const world = serve(sdl(`"Text." it(roomId: ID): Int ${guard}`), {}, { describe: true });
  expect(descriptionIn(world, 'Query', 'it')).toBe(`Text.\n\n${sentence}`);
});

test('guarded arguments and @guardedByParent types are described too', () => {
  const world = serve(sdl('it(raw: Int @authenticated): Int @public'), {}, { describe: true });
  expect(descriptionIn(world, 'Query', 'it')).toBe(
    '**Open** to anyone. Sending `raw` requires being signed in.',
  );
  expect(descriptionIn(world, 'Page', 'size')).toBe(
    '**Requires** only access to the field that leads here.',
  );
});

test('descriptions stay as written unless asked for', () => {
  expect(descriptionIn(serve(sdl(`"Text." it: Int ${ADMIN}`)), 'Query', 'it')).toBe('Text.');
});
