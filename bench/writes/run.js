// The same write through the permission validator and on the fast path, on an idle server.
const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { interleave, median, quantile, ratioOf } = require('../measure');
const { ask, register, time } = require('../support/client');
const { runSuite } = require('../support/suite');
const { formatRatio, formatTable } = require('../table');

const ROUNDS = { rounds: 300, warmUpRounds: 100 };
/** Lets the worker finish with its job, which would otherwise slow the next write. */
const PAUSE_MS = 10;

const CREATE_WORKSPACE = `mutation { createWorkspace(input: { name: "Notes" }) { workspace { id } } }`;
const SET_RULES = `mutation ($input: SetValidationRulesInput!) {
  setValidationRules(input: $input) { request { status } }
}`;
const createEntity = (selection) => `mutation ($workspaceId: ID!) {
  createEntity(input: { workspaceId: $workspaceId, type: "note", title: "A note" }) {
    request { ${selection} }
  }
}`;

/** Makes a workspace whose entities take one of the paths. Gives a function that times a write. */
async function prepareWriter(server, { token }, { isValidated, phases }) {
  const { createWorkspace } = await ask(server, { token, query: CREATE_WORKSPACE });
  const workspaceId = createWorkspace.workspace.id;
  const input = { workspaceId, validationRules: { entity: { create: isValidated } } };
  await ask(server, { token, query: SET_RULES, variables: { input } });

  async function write(selection) {
    const query = createEntity(selection);
    return (await ask(server, { token, query, variables: { workspaceId } })).createEntity.request;
  }
  const { events } = await write('events { type }');
  assert.deepEqual(
    events.map(({ type }) => type),
    phases.map((phase) => `entity.create.${phase}`),
  );

  return async () => {
    await sleep(PAUSE_MS);
    return time(async () => assert.equal((await write('status')).status, 'COMPLETED'));
  };
}

runSuite(async (stage) => {
  const server = await stage.startUsher(await stage.createDatabase('writes'));
  const [owner] = await register(server, 1);
  const writers = {
    fast: await prepareWriter(server, owner, {
      isValidated: false,
      phases: ['validated', 'completed'],
    }),
    validated: await prepareWriter(server, owner, {
      isValidated: true,
      phases: ['requested', 'approved', 'validated', 'completed'],
    }),
  };

  const { fast, validated } = await interleave(writers, ROUNDS);
  const ratio = ratioOf(validated, fast);
  const latencies = (samples) =>
    [median(samples), quantile(samples, 0.99)].map((ms) => `${ms.toFixed(1)} ms`);
  console.log(
    formatTable(
      ['Path', 'p50', 'p99', 'Against the fast path'],
      [
        ['Fast', ...latencies(fast), ''],
        ['Validated', ...latencies(validated), formatRatio(ratio)],
      ],
    ),
  );
});
