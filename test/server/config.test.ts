import { dirname, join } from 'node:path';
import { readConfig } from '../../src/server/config';
import { mistakesIn, save, WAYS_TO_SAVE } from '../files/support';

const BESIDE = { 'notes.graphql': '', 'operations/a.graphql': '' };
const TEXT = `registration: false
upstreams:
  - name: notes
    url: http://127.0.0.1:5001/graphql
    schema: ./notes.graphql
issuers:
  - { issuer: "https://id.example.com/", audience: café, jwksUrl: "https://id.example.com/jwks" }
`;

const read = (content) => readConfig(save({ 'usher.yml': content, ...BESIDE }));
const mistakes = (content) => mistakesIn({ 'usher.yml': content, ...BESIDE }, readConfig);

test.each(WAYS_TO_SAVE)('a configuration saved %s is the same', (_, encode) => {
  const file = save({ 'usher.yml': encode(TEXT), ...BESIDE });
  expect(readConfig(file)).toMatchObject({
    registration: false,
    upstreams: [
      {
        name: 'notes',
        url: 'http://127.0.0.1:5001/graphql',
        schema: join(dirname(file), 'notes.graphql'),
      },
    ],
    issuers: [
      {
        issuer: 'https://id.example.com/',
        audience: 'café',
        jwksUrl: 'https://id.example.com/jwks',
      },
    ],
  });
});

test('an x- key holds anchors for merge keys', () => {
  const { upstreams } =
    read(`x-shared: &shared { url: "http://127.0.0.1:1", schema: notes.graphql, timeoutMs: 5 }
upstreams:
  - { <<: *shared, name: one }
  - { <<: *shared, name: two, timeoutMs: 7 }`);
  expect(upstreams).toMatchObject([
    { name: 'one', timeoutMs: 5 },
    { name: 'two', timeoutMs: 7 },
  ]);
});

test.each(['', '# Nothing yet\n', 'upstreams:\n#  - name: notes\nissuers:\n'])(
  'the file %j gives the defaults',
  (text) => {
    expect(read(text)).toMatchObject({ upstreams: [], issuers: [], registration: true });
  },
);

test.each(['no', 'off', 'False', '"false"'])('"registration: %s" turns it off', (word) => {
  expect(read(`registration: ${word}`).registration).toBe(false);
});

test.each([
  [
    'an unknown key',
    TEXT.replace('issuers', 'isuers'),
    6,
    'Unknown key "isuers". Did you mean "issuers"',
  ],
  ['a duplicate key', `${TEXT}registration: true`, 8, 'The key "registration" is given twice'],
  [
    'a missing key',
    TEXT.replace('audience: café,', ''),
    7,
    'issuers.0.audience: This key is missing',
  ],
  ['a missing schema', TEXT.replace('./notes', './nots'), 5, 'There is no file nots.graphql'],
  ['a missing policy', `${TEXT}policy: policy.yml`, 8, 'There is no file policy.yml'],
  [
    'a folder for a file',
    `${TEXT}policy: operations`,
    8,
    'operations is a folder, but a file is expected',
  ],
  ['a missing folder', `${TEXT}trustedDocuments: queries`, 8, 'There is no folder queries'],
  [
    'a file for a folder',
    `${TEXT}trustedDocuments: notes.graphql`,
    8,
    'is a file, but a folder is expected',
  ],
  ['a key without a value', `${TEXT}trustedDocuments:`, 8, 'Expected text, but got nothing'],
  ['an issuer listed twice', `${TEXT}${TEXT.split('\n')[6]}`, 8, 'is listed twice'],
  [
    "Usher's own issuer",
    TEXT.replace('"https://id.example.com/"', 'usher'),
    7,
    "Usher's own tokens",
  ],
  [
    'a shared-secret algorithm',
    TEXT.replace('café', 'a, algorithms: [HS256]'),
    7,
    'but got "HS256"',
  ],
  ['a list at the top', '- rooms', 1, 'Expected a mapping'],
])('%s is reported with its line and cause', (_, text, line, cause) => {
  expect(mistakes(text)).toEqual([
    expect.stringMatching(new RegExp(`^usher.yml:${line}: .*${cause}`)),
  ]);
});

test('each unknown key is reported on its own line', () => {
  expect(mistakes('area: []\n\npolicies: x')).toEqual([
    expect.stringMatching(/^usher.yml:1: .*Unknown key "area"/),
    expect.stringMatching(/^usher.yml:3: .*Unknown key "policies"/),
  ]);
});
