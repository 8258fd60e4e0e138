import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { printJsonSchema } from '../../src/editors/json-schemas';
import { packagePath } from '../../src/files/package-root';
import { readPolicyFile } from '../../src/files/policy-file';
import { configTemplate, POLICY_TEMPLATE } from '../../src/scaffold/templates';
import { readConfig } from '../../src/server/config';
import { mistakesIn } from '../files/support';

const NAMES = ['usher', 'policy'] as const;
const shipped = (name) => readFileSync(packagePath('schema', `${name}.schema.json`), 'utf8');
const schemas = Object.fromEntries(NAMES.map((name) => [name, JSON.parse(shipped(name))]));
const ajv = new Ajv({ allowUnionTypes: true });

function faultsIn(name, yaml) {
  const validate = ajv.compile(schemas[name]);
  return validate(parse(yaml, { merge: true })) ? [] : validate.errors;
}

const ENVIRONMENT = { URL: 'http://127.0.0.1:1', N: '5', OFF: 'false', MODE: 'mask', A: 'rooms' };
const startUpFaultsIn = (name, yaml) =>
  mistakesIn({ 'file.yml': yaml, 's.graphql': '' }, (file) =>
    name === 'policy' ? readPolicyFile(file) : readConfig(file, ENVIRONMENT),
  );

test.each(NAMES)('schema/%s.schema.json is what "usher json-schema" prints', (name) => {
  expect(shipped(name)).toBe(`${printJsonSchema(name)}\n`);
});

test.each(NAMES)('each key of %s.yml has a description', (name) => {
  const keysIn = (node) =>
    typeof node === 'object'
      ? [...Object.entries(node.properties ?? {}), ...Object.values(node).flatMap(keysIn)]
      : [];
  const keys = keysIn(schemas[name]);
  expect(keys.length).toBeGreaterThan(10);
  expect(keys.filter(([, { description }]) => !description)).toEqual([]);
});

test('they accept every such file of the repository, the manual and "usher init"', () => {
  const filesIn = (folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => name !== 'node_modules')
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return entry.isDirectory() ? filesIn(path) : path;
      });
  const texts = ['bench', 'docs', 'examples', 'schema', 'test']
    .flatMap((folder) => filesIn(packagePath(folder)))
    .filter((file) => /\.(ya?ml|md)$/.test(file))
    .flatMap((file) => {
      const text = readFileSync(file, 'utf8');
      if (!file.endsWith('.md')) return [[file, text]];
      return [...text.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, block]) => [file, block]);
    });
  const config = configTemplate('notes', { url: '${URL}', headers: { 'x-key': '${KEY}' } });
  for (const template of [config, POLICY_TEMPLATE]) {
    texts.push(['init', template], ['init', template.replace(/^# (?=\w+:$| )/gm, '')]);
  }

  const found = { usher: 0, policy: 0 };
  for (const [file, text] of texts) {
    const isOf = (name) => Object.keys(schemas[name].properties).some((key) => has(text, key));
    for (const name of NAMES.filter(isOf)) {
      found[name] += 1;
      expect({ file, faults: faultsIn(name, text) }).toEqual({ file, faults: [] });
    }
  }
  expect(Math.min(found.usher, found.policy)).toBeGreaterThanOrEqual(8);
});

const has = (text, key) => new RegExp(`^${key}:`, 'm').test(text);
const upstream = (more) =>
  `upstreams:\n  - { name: a, url: "\${URL}", schema: s.graphql, ${more} }`;
const room = (body) => `scopes: { room: { ${body} } }`;

test.each([
  ['usher', '# nothing yet'],
  ['usher', 'upstreams:\nfacts:\nissuers:'],
  ['usher', 'x-shared: &url http://a\nregistration: "No"'],
  ['usher', 'areas: ["${A}"]\nregistration: ${OFF}'],
  ['usher', upstream('timeoutMs: "${N}000", errors: "${MODE}", headers: { a: "b\\n" }')],
  ['usher', 'facts: { a: { members: { upstream: a, query: q, rows: r, asCaller: "${OFF}" } } }'],
  ['policy', ''],
  ['policy', `x-read: &read [a, b]\n${room('roles: { A: [*read, c], B: }')}`],
  ['policy', room('flags: [f], roles: { A: { heldBy: [[f], { all: [f, { all: [f] }] }] } }')],
])('the schema of %s.yml and start-up both accept %j', (name, yaml) => {
  expect([faultsIn(name, yaml), startUpFaultsIn(name, yaml)]).toEqual([[], []]);
});

test.each([
  ['usher', 'upstream: []'],
  ['usher', 'accounts: maybe'],
  ['usher', 'areas: [room]'],
  ['usher', 'upstreams: { name: a }'],
  ['usher', 'upstreams: [{ name: a, url: "http://a" }]'],
  ['usher', 'upstreams: [{ name: a, url: "localhost:4000", schema: s.graphql }]'],
  ['usher', upstream('timeoutMs: 5s')],
  ['usher', upstream('timeoutMs: $N')],
  ['usher', upstream('timeoutMs: "$${N}"')],
  ['usher', upstream('timeoutMs: "${N:-5}"')],
  ['usher', upstream('subscriptionUrl: "http://a"')],
  ['usher', upstream('headers: { x-version: 2 }')],
  ['usher', upstream('forward: [cookie]')],
  ['usher', 'issuers: "${URL}"'],
  ['usher', 'issuers: [{ issuer: "https://a" }]'],
  ['usher', 'facts: { a: { member: { claim: c } } }'],
  ['policy', 'roles: { USER: [] }'],
  ['policy', 'platform: { owner: [a] }'],
  ['policy', 'platform: { roles: { USER: { guests: true } } }'],
  ['policy', 'scopes: { platform: {} }'],
  ['policy', 'scopes: { chat-room: {} }'],
  ['policy', room('roles: [A, B]')],
  ['policy', room('roles: { A: read }')],
  ['policy', room('roles: { A: [read write] }')],
  ['policy', room('roles: { A: [read, read] }')],
  ['policy', room('roles: { A: [code: edit] }')],
  ['policy', room('roles: { A: { grant: [read] } }')],
  ['policy', room('roles: { A: { rank: "${N}" } }')],
  ['policy', room('roles: { A: { heldBy: [{ all: [] }] } }')],
  ['policy', room('stranger: not here')],
])('the schema of %s.yml and start-up both refuse %j', (name, yaml) => {
  expect(faultsIn(name, yaml)).not.toEqual([]);
  expect(startUpFaultsIn(name, yaml)).not.toEqual([]);
});

test('whatever one value of a policy becomes, its schema and start-up agree on its form', () => {
  const role = { inherits: ['A'], grants: ['b'], rank: 1 };
  const policy = {
    platform: { roles: { A: ['a'], B: { ...role } } },
    scopes: {
      doc: {
        roles: { A: ['a'], B: { ...role, heldBy: [{ all: ['f'] }], unless: ['f'], guests: true } },
        owner: ['c'],
        stranger: 'NO',
        links: { parent: 'doc' },
        flags: ['f'],
        unless: ['f'],
      },
    },
  };
  const VALUES = [null, true, -1, 1.5, 2, 'A', [], ['A'], [['A']], [1], {}, { zzz: 1 }];
  const variantsOf = (node) => [
    ...VALUES,
    ...Object.entries(typeof node === 'object' ? node : {}).flatMap(([key, value]) =>
      variantsOf(value).map((variant) =>
        Object.assign(Array.isArray(node) ? [...node] : { ...node }, { [key]: variant }),
      ),
    ),
  ];
  const ABOUT_A_NAME = /no role|leads to, but got "|depends on itself/;
  const disputed = variantsOf(policy)
    .map((variant) => JSON.stringify(variant))
    // That an `all` holds only empty lists is left to start-up.
    .filter((text) => !text.includes('"all":[[]]'))
    .filter((text) => {
      const faults = startUpFaultsIn('policy', text).filter((line) => !ABOUT_A_NAME.test(line));
      return faultsIn('policy', text).length > 0 !== faults.length > 0;
    });
  expect(disputed).toEqual([]);
});
