import { dirname } from 'node:path';
import { readPolicyFile } from '../../src/files/policy-file';
import { mistakesIn, save, WAYS_TO_SAVE } from './support';

const TEXT = 'platform:\n  roles:\n    USER: [café:enter]\n    ADMIN: { inherits: USER }\n';
const POLICY = { platform: { roles: { USER: ['café:enter'], ADMIN: { inherits: 'USER' } } } };

const read = (content) => readPolicyFile(save({ 'policy.yml': content }));
const mistakes = (content) => mistakesIn({ 'policy.yml': content }, readPolicyFile);
const roles = (...lines) => `platform:\n  roles:\n${lines.map((line) => `    ${line}\n`).join('')}`;

describe.each(WAYS_TO_SAVE)('saved %s', (_, encode) => {
  test('a policy is the same', () => expect(read(encode(TEXT))).toEqual(POLICY));

  test('a mistake is on the same line', () => {
    expect(mistakes(encode(`${TEXT}  role: 1\n`))).toEqual([
      expect.stringMatching(/^policy.yml:5: .*Unknown key "role". Did you mean "roles"/),
    ]);
  });
});

test.each([
  ['document markers', `%YAML 1.2\n---\n${TEXT}...\n`],
  ['a closing "---"', `---\n${TEXT}---\n# The end\n`],
  [
    'anchors under an x- key',
    `x-basics: &basics [café:enter]\n${roles('USER: *basics', 'ADMIN: { inherits: USER }')}`,
  ],
  [
    'a merge key',
    `x-a: &a { USER: [café:enter], ADMIN: [x] }\n${roles('<<: *a', 'ADMIN: { inherits: USER }')}`,
  ],
  [
    'a list of merges',
    `x-a: &a { USER: [café:enter] }\n${roles('<<: [*a, { ADMIN: { inherits: USER } }]')}`,
  ],
])('a policy with %s is the same', (_, text) => expect(read(text)).toEqual(POLICY));

test('hundreds of roles can share one anchor', () => {
  const many = Array.from({ length: 300 }, (_, index) => `R${index}: *all`);
  expect(read(roles('USER: &all [read]', ...many)).platform.roles.R299).toEqual(['read']);
});

test.each(['', '# Nothing yet\n', '---\n'])('the file %j is an empty policy', (text) => {
  expect(read(text)).toEqual({});
});

test.each([
  [
    'a duplicate key',
    roles('USER: [a]', 'ADMIN: [b]', '"USER": [c]'),
    5,
    'The key "USER" is given twice',
  ],
  ['a cycle', roles('A: { inherits: B }', 'B: { inherits: A }'), '[34]', 'A.*B'],
  [
    'an undefined alias',
    roles('A: &basics [a]', 'B: *basic'),
    4,
    'no anchor &basic above it. Did you mean "basics"',
  ],
  ['an alias above its anchor', roles('A: *all', 'B: &all [a]'), 3, 'no anchor &all above it'],
  ['an alias inside its anchor', roles('A: &all [a, *all]'), 3, 'inside its own anchor'],
  ['a merge of a list', roles('A: &all [a]', 'B:', '  <<: *all'), 5, 'merges only mappings'],
  ['a second document', `${TEXT}---\nscopes: {}\n`, 5, 'A second YAML document'],
  ['a tab', 'platform:\n\troles:\n\t\tUSER: [a]\n', 2, 'indented with a tab'],
  ['a line indented too far', roles('A: a', '  B: [b]'), 3, 'Check the indentation'],
  ['a Markdown fence', `\`\`\`yaml\n${TEXT}\`\`\`\n`, 1, 'Markdown fence'],
  ['a no-break space after a colon', roles('A:\u00A0a', 'B: [b]'), 3, 'no-break space'],
  ['no-break spaces as indentation', roles('A:', '\u00A0\u00A0grants: [a]'), 4, 'no-break spaces'],
  ['a tag', 'platform:\n  roles: !include roles.yml\n', 2, 'Tags are not supported'],
  [
    'a fault behind an alias',
    `x-a: &a\n  - read\n  - two words\n${roles('A: *a')}`,
    3,
    'two words',
  ],
  [
    'a fault behind a merge key',
    `x-a: &a\n  rank: 1\n  grnts: []\n${roles('A: { <<: *a }')}`,
    3,
    'grnts',
  ],
  ['Windows-1252', Buffer.from(TEXT, 'latin1'), 3, 'legacy code page.*Save the file as UTF-8'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 1, 'not text in UTF-8 or UTF-16'],
  [
    'UTF-16 that is cut off',
    Buffer.from(TEXT, 'utf16le').subarray(0, -1),
    4,
    'not text in UTF-8 or UTF-16',
  ],
])('%s is reported with its line and cause', (_, content, line, cause) => {
  expect(mistakes(content)).toEqual([
    expect.stringMatching(new RegExp(`^policy.yml:${line}: .*${cause}`)),
  ]);
});

test('aliases that multiply are refused', () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `x-${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`,
  );
  expect(mistakes(['x-0: &a0 [a]', ...levels].join('\n'))).toEqual([
    expect.stringMatching(/^policy.yml:1: .*too many values/),
  ]);
});

test('a missing file and a folder are named as such', () => {
  const file = save({ 'policy.yml': '' });
  expect(() => readPolicyFile(`${file}.old`)).toThrow(`There is no file ${file}.old.`);
  expect(() => readPolicyFile(dirname(file))).toThrow(
    `${dirname(file)} is a folder, but a file is expected.`,
  );
});
