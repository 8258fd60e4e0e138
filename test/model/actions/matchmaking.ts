import type { Actions, Step, View, World } from '../world';

export const viewOfQueue =
  ({ queue }: World): View =>
  (person) => ({
    query: 'viewer { matchmaking { status match { opponent { id } hasOpponentAccepted myRole } } }',
    expected: () => ({ viewer: { matchmaking: queue.seenBy(person) } }),
  });

/** Notes the id of each match that the model has made. A decline makes one for someone else. */
async function learnMatches(world: World) {
  for (const person of world.people) {
    const match = world.queue.matchOf(person);
    if (!match || match.id) continue;
    const { viewer } = await person.client.data('{ viewer { matchmaking { match { id } } } }');
    world.matches.push(Object.assign(match, { id: viewer.matchmaking.match.id }));
  }
}

function enterMatchmaking(world: World): Step {
  const caller = world.caller();
  const wish = (choices) => (world.chance(30) ? world.pick(choices) : undefined);
  const input = {
    role: wish(['INTERVIEWER', 'CANDIDATE', 'CANDIDATE', 'OBSERVER']),
    difficulty: wish(['EASY', 'HARD']),
    language: wish(['GO', 'RUST']),
  };
  const predict = () => world.queue.enter(caller, input);
  return { caller, input, predict, learn: () => learnMatches(world), view: viewOfQueue(world) };
}

function cancelMatchmaking(world: World): Step {
  const caller = world.anyone();
  return {
    caller,
    perform: () => caller.client.send('mutation { cancelMatchmaking { __typename } }'),
    predict: () => world.queue.cancel(caller),
    learn: () => learnMatches(world),
    view: viewOfQueue(world),
  };
}

function answering(verb: 'accept' | 'decline') {
  return (world: World): Step => {
    const open = world.people
      .map((person) => world.queue.matchOf(person))
      .filter((one) => one && !one.room);
    const match = world.prefer(open, world.matches);
    const caller = world.caller(match.seats);
    const input = `{ matchId: "${match.id}" }`;
    return {
      caller,
      input: { matchId: match.id },
      perform: () =>
        caller.client.send(`mutation { ${verb}Match(input: ${input}) { __typename } }`),
      predict: () => world.queue[verb](caller, match),
      async learn(_, room) {
        await learnMatches(world);
        if (!room) return;
        const query = '{ viewer { activeRoom { id inviteCode } } }';
        world.rooms.push(
          Object.assign(room, (await room.host.client.data(query)).viewer.activeRoom),
        );
      },
      view: viewOfQueue(world),
    };
  };
}

export const MATCHMAKING_ACTIONS: Actions = {
  enterMatchmaking: [7, enterMatchmaking],
  cancelMatchmaking: [2, cancelMatchmaking],
  acceptMatch: [7, answering('accept')],
  declineMatch: [2, answering('decline')],
};
