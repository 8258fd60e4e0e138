import { dirname, join } from 'node:path';
import { readConfig } from '../../src/server/config';
import { mistakesIn, save } from '../files/support';

const UPSTREAM = 'upstreams: [{ name: notes, url: "http://127.0.0.1:1", schema: notes.graphql }]';
const ACCOUNTLESS = `accounts: false\n${UPSTREAM}\n`;

const files = (text) => ({ 'usher.yml': text, 'notes.graphql': '' });
const mistakes = (text) => mistakesIn(files(text), readConfig);
const issuer = (keys) => `issuers: [{ issuer: "https://id.example.com/", audience: app, ${keys} }]`;
const prefixed = (...prefixes) =>
  `${ACCOUNTLESS}issuers:\n${prefixes
    .map((prefix, n) => `  - { issuer: i${n}, audience: a, secret: s, subjectPrefix: "${prefix}" }`)
    .join('\n')}\n`;

test('the development key lies beside usher.yml, and need not exist', () => {
  const file = save(files(`${ACCOUNTLESS}developmentKey: .usher/key`));
  expect(readConfig(file)).toMatchObject({
    accounts: false,
    developmentKey: join(dirname(file), '.usher/key'),
  });
});

test.each([
  ['areas without accounts', `${ACCOUNTLESS}areas: []`, 3, 'areas: This key needs accounts'],
  ['registration without accounts', `${ACCOUNTLESS}registration: no`, 3, 'needs accounts'],
  ['no accounts and no upstream', 'accounts: false', 1, 'nothing to serve'],
  [
    'userId: subject without accounts',
    ACCOUNTLESS.replace('name:', 'userId: subject, name:'),
    2,
    'is the subject',
  ],
  ['a development key with accounts', 'developmentKey: key', 1, 'only with "accounts: false"'],
  ['shared subjects with accounts', 'sharedSubjects: true', 1, 'only with "accounts: false"'],
  ['roles with accounts', issuer('roles: roles'), 1, 'usher user set-role'],
  ['a prefix with accounts', issuer('subjectPrefix: a'), 1, 'only with "accounts: false"'],
  ['a secret beside a jwksUrl', issuer('secret: s, jwksUrl: "http://a/"'), 1, 'not both'],
  ['a secret for RS256', issuer('secret: s, algorithms: [HS256, RS256]'), 1, 'HS256 only'],
  ['a public key as a secret', issuer('secret: "-----BEGIN PUBLIC KEY-----"'), 1, 'PEM'],
  ['a secret that is a number', issuer('secret: 123456'), 1, 'Expected text. Put the secret'],
  ['discovery without a URL', 'issuers: [{ issuer: legacy, audience: a }]', 1, 'discovery needs'],
  [
    'the development issuer by name',
    `${ACCOUNTLESS}issuers: [{ issuer: usher-development, audience: a, secret: s }]`,
    3,
    'developmentKey',
  ],
  ['two issuers without a prefix', prefixed('', ''), 5, 'the same id'],
  ['equal prefixes', prefixed('a:', 'b:', 'a:'), 6, 'issuers.0 could give two people'],
  ['a prefix that begins another', prefixed('old:eu:', 'old:'), 5, 'the same id'],
])('%s is refused, with its line and cause', (_, text, line, cause) => {
  expect(mistakes(text)).toEqual([
    expect.stringMatching(new RegExp(`^usher.yml:${line}: .*${cause}`)),
  ]);
});

test.each([
  ['one has no prefix', prefixed('', 'legacy:')],
  ['their subjects are shared', `${prefixed('', '')}sharedSubjects: true`],
])('issuers go together if %s', (_, text) => {
  expect(mistakes(text)).toEqual([]);
});
