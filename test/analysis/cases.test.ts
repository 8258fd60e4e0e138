import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCases } from '../../src/analysis/cases';
import { app } from './support/app';

const folder = mkdtempSync(join(tmpdir(), 'usher-cases-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(content) {
  const file = join(folder, 'cases.yml');
  writeFileSync(file, content);
  return runCases(app, file);
}

const CASES = `cases:
  - { field: Mutation.kick, roles: ADMIN, expect: allowed, reason: OVERRIDE }
  - { field: Mutation.kick, roles: [ADMIN], expect: allowed, reason: OWNER }
  - { field: Mutation.touch, expect: denied }
`;

test.each([
  ['UTF-8', CASES],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${CASES.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a case in %s fails on a wrong reason, and a hidden result is no denial', (_, content) => {
  expect(run(content).map(({ place, passed }) => [place.line, passed])).toEqual([
    [2, true],
    [3, false],
    [4, false],
  ]);
});

test.each(['', '# none yet\n', 'cases:\n', 'cases: []\n'])('%j has no cases, and fails', (text) => {
  expect(() => run(text)).toThrow(/cases\.yml:1: .*There are no cases/);
});

test.each([
  ['role: USER', /:4: .*Unknown key "role". Did you mean "roles"\?/],
  ['roles: USR', /:4: .*no platform role "USR". Did you mean "USER"\?/],
  ['scopes: { room: { roles: GEST } }', /:4: .*no room role "GEST"/],
  ['caller: robot', /:4: .*caller: Expected "signedOut"/],
  ['self: maybe', /:4: .*Expected true or false/],
  ['expect: allowed', /:4: .*INVALID_YAML/],
])('the mistake "%s" is named with its line', (line, message) => {
  expect(() => run(`cases:\n  - field: Query.me\n    expect: denied\n    ${line}\n`)).toThrow(
    message,
  );
});
