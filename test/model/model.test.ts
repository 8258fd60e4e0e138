import fc from 'fast-check';
import { useServer } from '../support/server';
import { ACTIONS, runSequence } from './sequence';
import { World } from './world';

// `rules/` is the model: who may do what, written apart from the server and its policy file.
// `actions/` draws steps, and says how the model and the server each take them.
// For a longer search: MODEL_SEED=2 MODEL_RUNS=20 npm test -- test/model
const { MODEL_SEED, MODEL_RUNS } = process.env;
const RUNS = Number(MODEL_RUNS ?? 3);
const STEPS = 600;

const server = useServer({ env: { USHER_WRITE_WAIT_MS: '30000', USHER_MATCH_SECONDS: '3600' } });

async function newWorld(below: (bound: number) => number) {
  const roles = ['SUPERADMIN', 'ADMIN', 'USER', 'USER', 'USER', 'USER', 'USER'];
  const [superadmin, ...accounts] = await Promise.all(roles.map((role) => server.account(role)));
  const people = accounts.map((client, index) => {
    const { id, email } = client;
    return { id, email, client, name: `person ${index}`, isAdmin: index === 0 };
  });
  return new World(server, people, superadmin.token, below);
}

/** A run that misses an action proves nothing about it. */
function expectEveryActionBothWays(taken) {
  // Only a machine is ever refused these. Elsewhere, turning one away says nothing of the rule.
  const openToPeople = ['createRoom', 'createWorkspace', 'createAgentToken', 'cancelMatchmaking'];
  const isRefusal = ({ name, outcome }) =>
    outcome !== 'allowed' && (openToPeople.includes(name) || !/NOT_ADMITTED|REVOKED/.test(outcome));
  const without = (steps) =>
    Object.keys(ACTIONS).filter((action) => !steps.some(({ name }) => name === action));

  expect({
    neverAllowed: without(taken.filter(({ outcome }) => outcome === 'allowed')),
    neverRefused: without(taken.filter(isRefusal)),
  }).toEqual({ neverAllowed: [], neverRefused: [] });
}

test(
  'random sequences of actions end the same on the server as in the model',
  async () => {
    const taken = [];
    const property = fc.asyncProperty(fc.gen(), async (generate) => {
      const world = await newWorld((bound) => generate(fc.nat, bound - 1));
      taken.push(...(await runSequence(world, STEPS)));
    });
    // No shrinking: each attempt would run a whole sequence again.
    const seed = Number(MODEL_SEED ?? 3);
    await fc.assert(property, { seed, numRuns: RUNS, unbiased: true, endOnFailure: true });
    expectEveryActionBothWays(taken);
  },
  RUNS * 200_000,
);
