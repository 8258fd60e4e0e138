import { isIntrospectionType, isObjectType, isSpecifiedScalarType } from 'graphql';
import { useServer } from '../support/server';

const server = useServer();

const ownTypes = () =>
  Object.values(server.server.core.schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
const membersOf = (type) => Object.values(type.getFields?.() ?? type.getValues?.() ?? {});
const ACCESS = /\*\*(Requires|Open)\*\*.*/s;

test('the built-in schema starts without a warning', () => {
  expect(server.logs.filter(({ level }) => level >= 40)).toEqual([]);
});

test('every type, field, argument and value has a description of its own', () => {
  // A mutation's one `input` is described by its type.
  const parts = ownTypes().flatMap((type) => [
    [type.name, type],
    ...membersOf(type).flatMap((member) => [
      [`${type.name}.${member.name}`, member],
      ...(member.args ?? [])
        .filter(({ name }) => name !== 'input')
        .map((arg) => [`${type.name}.${member.name}(${arg.name})`, arg]),
    ]),
  ]);
  const bare = parts.filter(([, { description }]) => !description?.replace(ACCESS, '').trim());
  expect(bare.map(([name]) => name)).toEqual([]);
});

test("each field's description says what it requires", () => {
  const fields = ownTypes().filter(isObjectType).flatMap(membersOf);
  expect(fields.filter(({ description }) => !ACCESS.test(description))).toEqual([]);
  expect(fields.find(({ name }) => name === 'kickParticipant').description).toMatch(
    'participant:kick',
  );
});
