import { COLLAB_ACTIONS, settleSockets } from './actions/collab';
import { MATCHMAKING_ACTIONS, viewOfQueue } from './actions/matchmaking';
import { ROOM_ACTIONS, viewOfRoom } from './actions/rooms';
import { TENANT_ACTIONS, viewOfTenant } from './actions/tenants';
import { viewOfWorkspace, WORKSPACE_ACTIONS } from './actions/workspaces';
import { Refusal, refuseIf } from './rules/refusal';
import { NothingToPick, type Step, type View, type World } from './world';

export const ACTIONS = {
  ...ROOM_ACTIONS,
  ...COLLAB_ACTIONS,
  ...MATCHMAKING_ACTIONS,
  ...TENANT_ACTIONS,
  ...WORKSPACE_ACTIONS,
};
const BY_WEIGHT = Object.entries(ACTIONS).flatMap(([name, [weight]]) => Array(weight).fill(name));

function predicting(predict: () => unknown) {
  try {
    return { predicted: predict(), refusal: undefined };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

const refusalIn = (error) => error && `${error.code}/${error.reason}`;

/** The model says what is in a list, not in which order. */
function unordered(value) {
  const byText = (a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b));
  if (Array.isArray(value)) return value.map(unordered).sort(byText);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, unordered(value[key])]),
  );
}

/** Takes a step on both sides, and gives the cause of its refusal, if any. */
async function take(name: string, { caller, input, query, selection, ...step }: Step) {
  const { predicted, refusal } = predicting(() => {
    refuseIf(caller.isRevoked, 'UNAUTHENTICATED/TOKEN_REVOKED');
    refuseIf(caller.kind && caller.kind !== step.admits, 'FORBIDDEN/CALLER_NOT_ADMITTED');
    return step.predict();
  });
  const { data, error } = await (step.perform?.() ??
    (query ? caller.client.send(`{ ${query} }`) : caller.client.mutate(name, input, selection)));

  expect(refusalIn(error)).toBe(refusal);
  if (!refusal) await step.learn?.(data[name], predicted);
  const cause = refusal ?? predicted?.cause;
  // Turning a proposal down is what its caller asked for.
  return cause === 'FORBIDDEN/DECLINED' ? undefined : cause;
}

async function compare(view: View, person) {
  const { query, expected } = view(person);
  const { predicted, refusal } = predicting(expected);
  const { data, error } = await person.client.send(`{ ${query} }`);
  const seen = refusalIn(error) ?? unordered(data);
  expect({ [person.name]: seen }).toEqual({ [person.name]: refusal ?? unordered(predicted) });
}

function draw(world: World): [string, Step] {
  for (;;) {
    const name = world.pick(BY_WEIGHT);
    try {
      return [name, ACTIONS[name][1](world)];
    } catch (error) {
      if (!(error instanceof NothingToPick)) throw error;
    }
  }
}

/** Gives each step's action and outcome. A difference fails with the steps that led to it. */
export async function runSequence(world: World, length: number) {
  const taken = [];
  try {
    while (taken.length < length) {
      const [name, step] = draw(world);
      const { caller, input, query, view } = step;
      const entry = { name, text: `${caller.name}: ${name} ${query ?? JSON.stringify(input)}` };
      taken.push(entry);
      entry.outcome = (await take(name, step)) ?? 'allowed';
      await settleSockets(world);
      const target = world.people.find(({ id }) => id === input?.userId);
      // What a refused step has changed after all shows in a later view.
      if (view && entry.outcome === 'allowed')
        await compare(view, target ?? world.person(caller.email ? [caller] : []));
    }
    const { rooms, workspaces, people } = world;
    for (const view of [
      viewOfTenant,
      viewOfQueue(world),
      ...rooms.map(viewOfRoom),
      ...workspaces.map(viewOfWorkspace),
    ]) {
      await Promise.all(people.map((person) => compare(view, person)));
    }
  } catch (error) {
    const who = world.people.map(({ name, id }) => `${name} is ${id}`);
    const steps = taken.map(({ text, outcome }) => `${text} -> ${outcome ?? '?'}`);
    throw new Error([...who, ...steps, error.message].join('\n'), { cause: error });
  } finally {
    for (const { editor } of world.sockets) editor.close();
    // The next sequence has the same server, and so the same queue.
    for (const { client } of world.people) {
      await client.send('mutation { cancelMatchmaking { __typename } }');
    }
  }
  return taken;
}
