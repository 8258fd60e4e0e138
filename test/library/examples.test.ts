import * as apolloServer from '../../examples/apollo-server/server';
import * as federation from '../../examples/federation/notes';
import { refusals } from '../directives/support/run';
import { MISSING, SIGNED_OUT, STRANGER } from '../directives/support/world';

function clientOf(example) {
  let server;
  beforeAll(async () => (server = await example.start(0)));
  afterAll(() => server.stop());
  return async (user, query, variables?) => {
    const response = await fetch(server.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${user}` },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  };
}

describe('the Apollo Server example', () => {
  const ask = clientOf(apolloServer);

  test('lists only what the caller may view, and hides the budget from a viewer', async () => {
    expect(await ask('ada', '{ projects { id } }')).toEqual({
      data: { projects: [{ id: 'moon' }] },
    });
    const result = await ask('bob', '{ projects { budget myCapabilities } }');
    expect(result.data.projects).toEqual([
      { budget: null, myCapabilities: ['project:view'] },
      { budget: 900, myCapabilities: ['project:view', 'project:rename', 'budget:view'] },
    ]);
    expect(refusals(result)).toEqual({ 'projects.0.budget': MISSING });
  });

  test('shows a project to an auditor, but not to a stranger or to nobody', async () => {
    const query = '{ project(id: "mars") { name } }';
    expect(await ask('eve', query)).toEqual({ data: { project: { name: 'Mars' } } });
    expect(refusals(await ask('ada', query))).toEqual({ project: STRANGER });
    expect(refusals(await ask('nobody', query))).toEqual({ project: SIGNED_OUT });
  });

  test('lets only an editor rename', async () => {
    const rename = 'mutation { renameProject(projectId: "moon", name: "Luna") { name } }';
    const name = async () =>
      (await ask('bob', '{ project(id: "moon") { name } }')).data.project.name;
    expect(refusals(await ask('bob', rename))).toEqual({ renameProject: MISSING });
    expect(await name()).toBe('Moon');
    await ask('ada', rename);
    expect(await name()).toBe('Luna');
  });
});

describe('the Federation example', () => {
  const ask = clientOf(federation);
  const entities = (user, ...all) =>
    ask(
      user,
      `query ($all: [_Any!]!) { _entities(representations: $all) {
        ... on Note { body } ... on Project { heading notes { id } } } }`,
      { all },
    );

  test('gives a note to a member, and a denial to a stranger', async () => {
    const result = await entities(
      'ada',
      ...['plan', 'cargo'].map((id) => ({ __typename: 'Note', id })),
    );
    expect(result.data._entities).toEqual([{ body: 'Land in May.' }, null]);
    expect(refusals(result)).toEqual({ '_entities.1': STRANGER });
  });

  test("guards what it adds to another subgraph's entity", async () => {
    const moon = { __typename: 'Project', id: 'moon', name: 'Moon' };
    expect(await entities('ada', moon)).toEqual({
      data: { _entities: [{ heading: 'Notes on Moon', notes: [{ id: 'plan' }] }] },
    });
    expect(refusals(await entities('bob', moon))).toEqual({ '_entities.0.notes': STRANGER });
    expect(refusals(await entities('nobody', moon))).toEqual({ '_entities.0': SIGNED_OUT });
  });

  test('gives its SDL to anyone, and the count to an admin', async () => {
    expect((await ask('nobody', '{ _service { sdl } }')).data._service.sdl).toContain('type Note');
    expect(await ask('bob', '{ noteCount }')).toEqual({ data: { noteCount: 2 } });
    expect(refusals(await ask('ada', '{ noteCount }'))).toEqual({ noteCount: MISSING });
  });
});
