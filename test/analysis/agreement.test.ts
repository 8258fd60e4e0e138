import { makeExecutableSchema } from '@graphql-tools/schema';
import fc from 'fast-check';
import { graphql } from 'graphql';
import { createAuthorizer } from '../../src';
import { diff } from '../../src/analysis/diff';
import { explain } from '../../src/analysis/explain';
import { matrixOf } from '../../src/analysis/matrix';
import { modelOf } from './support/model';
import {
  CAPABILITIES,
  directivesOf,
  guardLists,
  holdsInRoom,
  holdsOnPlatform,
  policies,
  roleHolds,
  ROLES,
  shouldPass,
} from './support/random';

const SEED = 4711;
const EVERY_ROLE = [...ROLES, 'ALL'];
const NOBODY = { platform: [], roles: [], owner: false, withheld: [] };

const callers = fc.record({
  platform: fc.subarray(ROLES),
  roles: fc.subarray(ROLES),
  owner: fc.boolean(),
  withheld: fc.subarray(CAPABILITIES),
});

const sdlOf = (fields) =>
  `type Query { ${Object.entries(fields)
    .map(([name, guards]) => `${name}(id: ID): Boolean ${directivesOf(guards)}`)
    .join('\n')} }`;

const standingOf = ({ roles, owner, withheld }) => ({
  roles,
  owner,
  withheld: Object.fromEntries(withheld.map((name) => [name, 'PAUSED'])),
});

/** The real library on a policy, with a way to learn which fields a caller gets. */
function serve(policy, fields) {
  const authorizer = createAuthorizer({
    policy,
    actor: ({ platform }) => ({ id: 'ada', role: platform }),
    memberships: {
      room: (ids, _, caller) => ids.map(() => ({ ...standingOf(caller), role: caller.roles })),
    },
  });
  const schema = authorizer.guard(
    makeExecutableSchema({ typeDefs: [authorizer.typeDefs, sdlOf(fields)] }),
  );
  const names = Object.keys(fields);
  const source = `{ ${names.map((name) => `${name}(id: "1")`).join(' ')} }`;
  const rootValue = Object.fromEntries(names.map((name) => [name, true]));
  async function fieldsServedTo(caller) {
    const { data } = await graphql({ schema, source, rootValue, contextValue: { ...caller } });
    return names.filter((name) => data[name] === true);
  }
  return { authorizer, fieldsServedTo };
}

test('guards, can, capabilities, rolesHolding, explain and the matrix agree with the rules', async () => {
  const accessSeen = new Set();
  const property = fc.asyncProperty(
    policies,
    guardLists,
    callers,
    async (policy, mixed, caller) => {
      const fields = { mixed };
      for (const name of CAPABILITIES) {
        fields[`room_${name}`] = [{ capability: name }];
        fields[`platform_${name}`] = [{ platform: name }];
      }
      const names = Object.keys(fields);
      const expectedFor = (someone) => names.filter((n) => shouldPass(policy, someone, fields[n]));
      const { authorizer, fieldsServedTo } = serve(policy, fields);
      const model = modelOf(sdlOf(fields), policy);

      expect(await fieldsServedTo(caller)).toEqual(expectedFor(caller));
      const question = { roles: caller.platform, scopes: { room: standingOf(caller) } };
      const outcomeOf = (name) => explain(model, { ...question, field: `Query.${name}` }).outcome;
      expect(names.filter((name) => outcomeOf(name) === 'allowed')).toEqual(expectedFor(caller));

      for (const [scope, target, definition, holds] of [
        ['platform', undefined, policy.platform, holdsOnPlatform],
        ['room', { scope: 'room', id: '1' }, policy.scopes.room, holdsInRoom],
      ]) {
        const held = CAPABILITIES.filter((name) => holds(policy, caller, name));
        expect((await authorizer.capabilities({ ...caller }, target)).sort()).toEqual(held);
        for (const name of CAPABILITIES) {
          expect(await authorizer.can({ ...caller }, name, target)).toBe(held.includes(name));
          expect(authorizer.rolesHolding(scope, name)).toEqual(
            EVERY_ROLE.filter((role) => roleHolds(definition, role, name)),
          );
        }
      }

      // A cell is "yes" if the column's facts suffice, and "no" if no further fact would help.
      for (const { scope, columns, rows } of matrixOf(model)) {
        for (const [index, column] of [...columns.entries()].slice(1)) {
          const roles = EVERY_ROLE.filter((role) => role === column);
          const fixed =
            scope === 'room' ? { roles, owner: column === 'owner' } : { platform: [column] };
          const best = { ...NOBODY, platform: ['ALL'], roles: ['ALL'], owner: true, ...fixed };
          const sure = await fieldsServedTo({ ...NOBODY, ...fixed });
          expect(sure).toEqual(expectedFor({ ...NOBODY, ...fixed }));
          for (const { field, cells } of rows) {
            const name = field.replace('Query.', '');
            const otherwise = expectedFor(best).includes(name) ? 'depends' : 'no';
            expect(cells[index].access).toBe(sure.includes(name) ? 'yes' : otherwise);
            expect(cells[index].conditions ?? []).not.toContain('');
            accessSeen.add(cells[index].access);
          }
        }
      }
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 25 });
  expect([...accessSeen].sort()).toEqual(['depends', 'no', 'yes']);
});

test('diff reports a gain on a field exactly when some caller gains it', () => {
  const subsets = (items) =>
    items.reduce((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);
  const everyone = subsets(EVERY_ROLE).flatMap((platform) =>
    subsets(EVERY_ROLE).flatMap((roles) =>
      subsets(CAPABILITIES).flatMap((withheld) =>
        [false, true].map((owner) => ({ platform, roles, owner, withheld })),
      ),
    ),
  );
  const answers = new Set();
  const versions = fc.record({ policy: policies, guards: guardLists });
  const kept = fc.constantFrom('policy', 'guards', 'neither');
  const property = fc.property(versions, versions, kept, (old, changed, key) => {
    const next = { ...changed, [key]: old[key] };
    const passes = ({ policy, guards }, caller) => shouldPass(policy, caller, guards);
    const someoneGains = everyone.some((caller) => passes(next, caller) && !passes(old, caller));
    const [before, after] = [old, next].map(({ policy, guards }) =>
      modelOf(sdlOf({ field: guards }), policy),
    );
    expect(diff(before, after).gains.some(({ name }) => name === 'Query.field')).toBe(someoneGains);
    answers.add(someoneGains);
  });
  fc.assert(property, { seed: SEED, numRuns: 80 });
  expect(answers.size).toBe(2);
});
