import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  specifiedDirectives,
} from 'graphql';
import { packagePath } from '../../src/files/package-root';
import { useCli } from '../support/cli';
import { Client } from '../support/client';
import { useMockService } from '../support/mock-service';

const cli = useCli();
const service = useMockService({
  viewer: { login: 'ada', repositories: { totalCount: 1, nodes: [{ name: 'engine' }] } },
});
const github = (name) => packagePath('node_modules', '@octokit', 'graphql-schema', name);

const INTROSPECTION = getIntrospectionQuery({
  specifiedByUrl: true,
  directiveIsRepeatable: true,
  schemaDescription: true,
  inputValueDeprecation: true,
  oneOf: true,
});

/** One line for each type and directive. Their order, and the wording of GraphQL's own directives, are each server's. */
async function introspect(client) {
  const { types, directives, ...roots } = (await client.data(INTROSPECTION)).__schema;
  const byName = (a, b) => a.name.localeCompare(b.name);
  const nameIfSpecified = (it) =>
    specifiedDirectives.some(({ name }) => name === it.name) ? it.name : it;
  for (const type of types) type.possibleTypes?.sort(byName);
  return [roots, ...types.sort(byName), ...directives.sort(byName).map(nameIfSpecified)].map((it) =>
    JSON.stringify(it),
  );
}

describe.each([
  ['schema.graphql', (text) => buildSchema(text)],
  ['schema.json', (text) => buildClientSchema(JSON.parse(text))],
])("a gateway made from GitHub's %s", (name, build) => {
  const config = ['--config', join(name, 'usher.yml')];
  let usher, ada;

  beforeAll(async () => {
    service.schema = build(readFileSync(github(name), 'utf8'));
    await cli.run(['init', github(name), '--url', service.url, '--dir', name]);
    usher = await cli.serve(config);
    ada = usher.client((await cli.run(['token', ...config, '--sub', 'ada'])).stdout.trim());
  });
  afterAll(() => usher?.stop());

  it("shows the service's own schema by introspection", async () => {
    const own = await introspect(new Client(new URL(service.url).origin));
    const shown = await introspect(ada);
    const differing = own.findIndex((line, at) => line !== shown[at]);
    expect([shown.length, shown[differing]]).toEqual([own.length, own[differing]]);
  });

  it('answers a caller who is signed in, and no other', async () => {
    const query = '{ viewer { login repositories(first: 5) { totalCount nodes { name } } } }';
    expect(await ada.data(query)).toEqual({
      viewer: { login: 'ada', repositories: { totalCount: 1, nodes: [{ name: 'engine' }] } },
    });
    expect((await usher.client().send(query)).error.code).toBe('UNAUTHENTICATED');
  });

  it('gets no warning but a few pieces of advice', async () => {
    const { problems } = JSON.parse((await cli.run(['check', ...config, '--json'])).stdout);
    expect(problems.map(({ code }) => code)).toEqual(problems.map(() => 'ID_WITHOUT_GUARD'));
    expect(problems.at(-1).message).toMatch(/^\d{3} mutation fields take an id/);
    expect(problems.length).toBeLessThan(12);
  });

  it('has not drifted from the service', async () => {
    expect(await cli.run(['pull', '--check', ...config])).toMatchObject({ code: 0 });
  });
});
