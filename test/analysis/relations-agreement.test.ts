import { diff } from '../../src/analysis/diff';
import { matrixOf } from '../../src/analysis/matrix';
import { modelOf } from '../relations/support/model';
import { IDS, randomWorlds, SCOPES, USERS } from '../relations/support/random-worlds';
import { randomFrom } from '../support/random';
import { modelWith } from './support/relations';

const SEED = Number(process.env.RELATIONS_SEED ?? 1);
const COUNT = Number(process.env.RELATIONS_RUNS ?? 30);
const ROLES = ['A', 'B', 'C', 'D'];

const capabilitiesOf = ({ roles, owner }) => [
  ...new Set([...Object.values(roles).flatMap(({ grants }) => grants), ...owner]),
];

/** A field for belonging to each scope, and, if asked, one for each capability. */
function toolsOn(policy, withCapabilities = false) {
  const fields = SCOPES.flatMap((scope) =>
    ['', ...(withCapabilities ? capabilitiesOf(policy.scopes[scope]) : [])].map(
      (name) =>
        `${scope}_${name}(${scope}Id: ID): Int @admits(kind: "apiKey") ` +
        `@${scope}Capability${name && `(capability: "${name}")`}`,
    ),
  );
  return modelWith(policy, `type Query { ${fields.join(' ')} }`);
}

/** For each caller and object, what the naive model lets through. The empty name is belonging. */
function accessIn(policy, objects) {
  return USERS.flatMap((user) => {
    const model = modelOf(policy, objects, user);
    return SCOPES.flatMap((scope) =>
      IDS.map((id) => {
        const passed = [
          ...model.capabilitiesOn(scope, id),
          ...(model.isMember(scope, id) ? [''] : []),
        ];
        return { user, scope, id, passed };
      }),
    );
  });
}

test('no "yes" of the matrix is refused on random data, and no "-" is allowed', () => {
  const seen = { yes: 0, no: 0 };
  for (const { policy, objects } of randomWorlds(SEED, COUNT, { mayLackObjects: false })) {
    const tables = matrixOf(toolsOn(policy, true));
    const wrong = accessIn(policy, objects).flatMap(({ user, scope, id, passed }) => {
      const { role = [], owner } = objects[scope][id].members[user?.id] ?? {};
      const standing = [...role, ...(owner ? ['owner'] : [])];
      const kind = user ? user.kind : 'signed out';
      const places = [['platform', kind ?? user.role]];
      if (!kind && standing.length < 2) places.push([scope, standing[0] ?? 'non-member']);

      return places.flatMap(([table, column]) => {
        const { columns, rows } = tables.find((one) => one.scope === table);
        return rows.flatMap(({ name, cells }) => {
          const { access } = cells[columns.indexOf(column)];
          const [field, capability] = name.split('_');
          if (field !== `Query.${scope}` || access === 'depends') return [];
          seen[access]++;
          return passed.includes(capability) === (access === 'yes') ? [] : { name, column, policy };
        });
      });
    });
    expect(wrong).toEqual([]);
  }
  expect(Math.min(seen.yes, seen.no)).toBeGreaterThan(COUNT);
});

/** One small edit, anywhere in a policy. */
function mutated(original, random) {
  const policy = structuredClone(original);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const scope = policy.scopes[pick(SCOPES)];
  const role = scope.roles[pick(ROLES)];
  const links = Object.keys(scope.links ?? {});
  const linked = links.map((link) => `${link}.${pick(ROLES)}`);
  const term = pick([pick(ROLES), ...linked, ...(scope.flags ?? []), 'platform.ADMIN']);
  const [holder, key] = pick([
    [role, 'heldBy'],
    [role, 'unless'],
    [scope, 'unless'],
  ]);
  const terms = () => (holder[key] ??= []);
  pick([
    () => terms().push(term),
    () => terms().shift(),
    () => terms().push({ all: [terms().pop() ?? term, term] }),
    () =>
      terms()
        .find(({ all }) => all)
        ?.all.pop(),
    () => (role.guests = !role.guests),
    () => (role.inherits = role.inherits ? [] : pick(ROLES)),
    () => role.grants.push(pick(['read', 'write'])),
    () => links.length > 0 && (scope.links[pick(links)] = pick(SCOPES)),
    () => (policy.platform.roles = { ADMIN: [], ROOT: [], USER: { inherits: 'ADMIN' } }),
  ])();
  return policy;
}

test('whenever an edit lets anyone new in on random data, diff says that access widens', () => {
  const random = randomFrom(SEED);
  const seen = { widening: 0, quiet: 0 };
  for (const { policy, objects } of randomWorlds(SEED, COUNT)) {
    const [tools, access] = [toolsOn(policy), accessIn(policy, objects)];
    for (let round = 0; round < 8; round++) {
      const edited = mutated(policy, random);
      let editedTools;
      try {
        editedTools = toolsOn(edited);
      } catch (error) {
        if (error.problems?.[0].code === 'INVALID_POLICY') continue;
        throw error;
      }
      const editedAccess = accessIn(edited, objects);
      const exceeds = (a, b) =>
        a.some(({ passed }, at) => passed.some((name) => !b[at].passed.includes(name)));
      const { widens, losses } = diff(tools, editedTools);
      const missed = {
        gain: exceeds(editedAccess, access) && !widens,
        loss: exceeds(access, editedAccess) && losses.length === 0,
      };
      expect({ policy, edited, missed }).toMatchObject({ missed: { gain: false, loss: false } });
      seen.widening += Number(exceeds(editedAccess, access));
      seen.quiet += Number(!widens);
    }
  }
  expect(Math.min(seen.widening, seen.quiet)).toBeGreaterThan(COUNT / 3);
});
