import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as notes from '../../examples/federation/notes';
import * as projects from '../../examples/federation/projects';
import { packagePath } from '../../src/files/package-root';
import { refusals } from '../directives/support/run';
import { MISSING, SIGNED_OUT, STRANGER } from '../directives/support/world';
import { useCli } from '../support/cli';
import { Client } from '../support/client';
import { freeOrigin, startServer } from './processes';

const running = [];
afterAll(() => Promise.all(running.map(({ stop }) => stop())));

async function startSupergraph(gatewayUrl?) {
  const subgraphs = await Promise.all([projects, notes].map(({ start }) => start(0, gatewayUrl)));
  running.push(...subgraphs);
  const router = await startServer(packagePath('examples/federation/router/router.js'), {
    NODE_ENV: 'development',
    PROJECTS_URL: subgraphs[0].url,
    NOTES_URL: subgraphs[1].url,
  });
  running.push(router);
  return router.url;
}

/** The subgraphs' verdicts, which must reach a client whatever stands in between. */
function testSubgraphGuards(as) {
  const ask = async (user, query) => (await as(user)).send(query);

  test('a member gets an entity from both subgraphs, and a field that requires the other', async () => {
    const query = '{ project(id: "moon") { budget heading notes { body project { name } } } }';
    expect(await (await as('ada')).data(query)).toEqual({
      project: {
        budget: 500,
        heading: 'Notes on Moon',
        notes: [{ body: 'Land in May.', project: { name: 'Moon' } }],
      },
    });
  });

  test('a stranger and a signed-out caller get neither part', async () => {
    const query = '{ project(id: "moon") { name notes { body } } }';
    const result = await ask('bob', query);
    expect([result.data, refusals(result)]).toEqual([{ project: null }, { project: STRANGER }]);
    expect(refusals(await ask(undefined, query))).toEqual({ project: SIGNED_OUT });
  });

  test('of two references, only the one that its owner allows is resolved', async () => {
    const result = await ask('ada', '{ pinnedNotes { id body } }');
    expect(result.data.pinnedNotes).toEqual([{ id: 'plan', body: 'Land in May.' }, null]);
    expect(refusals(result)).toEqual({ 'pinnedNotes.1': STRANGER });
    expect(JSON.stringify(result)).not.toContain('stacktrace');
  });

  test('a field keeps its guard when it is reached through the other subgraph', async () => {
    const result = await ask(
      'bob',
      '{ project(id: "mars") { notes { project { name budget } } } }',
    );
    expect(result.data.project.notes).toEqual([{ project: { name: 'Mars', budget: null } }]);
    expect(refusals(result)).toEqual({ 'project.notes.0.project.budget': MISSING });
  });

  test("Usher's renamed @requires guards a root field", async () => {
    expect((await ask('bob', '{ noteCount }')).data).toEqual({ noteCount: 2 });
    expect(refusals(await ask('ada', '{ noteCount }'))).toEqual({ noteCount: MISSING });
  });
}

describe('through the router', () => {
  let url;
  beforeAll(async () => (url = await startSupergraph()), 90_000);
  testSubgraphGuards((user) => new Client(url, user));
});

describe('through Usher, in front of the router', () => {
  const cli = useCli();
  let gateway, routerUrl;

  beforeAll(async () => {
    const origin = await freeOrigin();
    routerUrl = await startSupergraph(origin);
    const init = await cli.run(['init', `${routerUrl}/graphql`, '--name', 'router']);
    expect(init).toMatchObject({ code: 0, stderr: '' });

    const file = join(cli.folder, 'schema.graphql');
    const sdl = readFileSync(file, 'utf8');
    writeFileSync(file, sdl.replace('projectId: ID!', '$& @requires(capability: "ids:view")'));
    writeFileSync(join(cli.folder, 'policy.yml'), 'platform: { roles: { ADMIN: [ids:view] } }');
    gateway = await cli.serve(['--config', 'usher.yml'], { env: { PORT: new URL(origin).port } });
  }, 120_000);

  async function as(user, ...more) {
    if (!user) return gateway.client();
    const { stdout } = await cli.run(['token', '--config', 'usher.yml', '--sub', user, ...more]);
    return gateway.client(stdout.trim());
  }

  testSubgraphGuards(as);

  test("the gateway's own guard holds on top of the subgraphs'", async () => {
    const query = '{ project(id: "moon") { notes { projectId } } }';
    const refused = await (await as('ada')).send(query);
    expect(refusals(refused)).toEqual({ 'project.notes.0.projectId': MISSING });
    const allowed = await (await as('ada', '--role', 'ADMIN')).data(query);
    expect(allowed.project.notes).toEqual([{ projectId: 'moon' }]);
  });

  test('whoever goes round the gateway is nobody to the subgraphs', async () => {
    const result = await new Client(routerUrl, 'ada').send('{ project(id: "moon") { name } }');
    expect(refusals(result)).toEqual({ project: SIGNED_OUT });
  });
});
