import { buildSchema, graphql } from 'graphql';
import { createAuthorizer } from '../../src';
import { modelOf } from './support/model';
import { factsFrom, IDS, randomWorlds, SCOPES, USERS } from './support/random-worlds';

const SEED = Number(process.env.RELATIONS_SEED ?? 1);
const COUNT = Number(process.env.RELATIONS_RUNS ?? 150);
const TARGETS = SCOPES.flatMap((scope) => IDS.map((id) => ({ scope, id })));

it('random policies and graphs give the roles, capabilities and members that the model gives', async () => {
  const seen = { derived: 0, takenAway: 0, guests: 0 };
  for (const { policy, objects } of randomWorlds(SEED, COUNT)) {
    const authorizer = createAuthorizer({ policy, ...factsFrom(objects) });
    const fields = SCOPES.map(
      (s) => `${s}(${s}Id: ID!): Boolean @${s}Capability @admits(kind: "apiKey")`,
    );
    const schema = authorizer.guard(
      buildSchema(`${authorizer.typeDefs} type Query { ${fields.join(' ')} }`),
    );
    const source = `{ ${TARGETS.map(({ scope, id }) => `${scope}${id}: ${scope}(${scope}Id: ${id})`)} }`;
    const rootValue = Object.fromEntries(SCOPES.map((scope) => [scope, true]));

    for (const user of USERS) {
      const [model, context] = [modelOf(policy, objects, user), { user }];
      const { data } = await graphql({ schema, source, rootValue, contextValue: context });
      // Asked in one breath, they share what has been loaded and worked out.
      const answers = TARGETS.map(async (target) => {
        const { scope, id } = target;
        const [roles, held] = await Promise.all([
          authorizer.roles(context, target),
          authorizer.capabilities(context, target),
        ]);
        const expected = model.rolesOn(scope, id);
        const given = objects[scope][id]?.members[user?.id]?.role ?? [];
        seen.derived += Number(expected.some((role) => !given.includes(role)));
        seen.takenAway += Number(given.some((role) => !expected.includes(role)));
        seen.guests += Number(!user && expected.length > 0);
        // In a flat scope, `roles` leaves out the inherited ones.
        const isFlat = policy.scopes[scope].links === undefined;
        const about = { ...target, user, policy, objects };
        expect({ about, roles, held: held.sort(), isMember: data[scope + id] === true }).toEqual({
          about,
          roles: isFlat ? given : expected,
          held: model.capabilitiesOn(scope, id).sort(),
          isMember: model.isMember(scope, id),
        });
      });
      await Promise.all(answers);
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(COUNT / 2);
});
