import { readConfig } from '../../src/server/config';
import { mistakesIn, save } from '../files/support';

const upstream = (keys) => `upstreams:
  - name: notes
    schema: notes.graphql
    url: http://127.0.0.1:5001/graphql
    ${keys}`;
const files = (text) => ({ 'usher.yml': text, 'notes.graphql': '' });
const read = (text, environment) => readConfig(save(files(text)), environment);
const mistakes = (text, environment) =>
  mistakesIn(files(text), (file) => readConfig(file, environment));

test('a variable gives text, a number or a boolean, whichever its key takes', () => {
  const config = read(
    `${upstream('timeoutMs: ${TIMEOUT}')}
registration: \${OPEN}
issuers:
  - { issuer: "https://\${HOST}/\${REALM}", audience: "\${CLIENT}" }`,
    { TIMEOUT: '250', OPEN: 'false', HOST: 'id.example.com', REALM: 'staff', CLIENT: '0042' },
  );
  expect(config).toMatchObject({
    upstreams: [{ timeoutMs: 250 }],
    registration: false,
    issuers: [{ issuer: 'https://id.example.com/staff', audience: '0042' }],
    secrets: ['id.example.com', 'staff', '0042'],
  });
});

test("a variable's value is neither YAML nor searched for further variables", () => {
  const SECRET = 'a: [b\n# ${OTHER} $& "c';
  const { issuers } = read('issuers: [{ issuer: a, audience: b, secret: "${SECRET}" }]', {
    SECRET,
  });
  expect(issuers[0].secret).toBe(SECRET);
});

test('"$${" stands for "${", and other dollars stand for themselves', () => {
  const config = read('issuers: [{ issuer: a, audience: "$${A} $A $$ $", secret: s }]', {});
  expect(config).toMatchObject({ issuers: [{ audience: '${A} $A $$ $' }], secrets: [] });
});

test('each unset variable is named, with its file and line', () => {
  expect(mistakes(`${upstream('timeoutMs: ${WAIT}')}\npolicy: \${toString}`, {})).toEqual([
    expect.stringMatching(/^usher.yml:5: .*upstreams.0.timeoutMs: .* WAIT is not set/),
    expect.stringMatching(/^usher.yml:6: .*policy: .* toString is not set/),
  ]);
});

test.each(['${SECRET:-fallback}', '${}', '${SECRET'])('%s is refused, not kept as text', (text) => {
  expect(
    mistakes(`issuers: [{ issuer: a, audience: b, secret: "${text}" }]`, { SECRET: 's' }),
  ).toEqual([expect.stringMatching(/^usher.yml:1: .*Expected a variable such as \$\{NAME\}/)]);
});

test('a variable without quotes between braces gets the advice to add them', () => {
  expect(mistakes('issuers: [{ issuer: a, audience: b, secret: ${SECRET} }]', {})).toEqual([
    expect.stringMatching(/^usher.yml:1: .*in quotes/),
  ]);
});

test.each([
  ['a number', upstream('timeoutMs: ${VALUE}'), 'hunter2'],
  ['a whole number', upstream('timeoutMs: ${VALUE}'), '27.1828'],
  ['a choice', upstream('userId: ${VALUE}'), 'hunter2'],
  ['a URL', upstream('subscriptionUrl: ${VALUE}'), 'hunter2'],
  ['a list', 'issuers: ${VALUE}', 'hunter2'],
  ['a file', 'policy: ./${VALUE}', 'hunter2'],
  [
    'a name of its own',
    'x-a: &a { issuer: "${VALUE}", audience: b, secret: c }\nissuers: [*a, *a]',
    'hunter2',
  ],
])('a message about what should be %s names the variable, not its value', (_, text, VALUE) => {
  const found = mistakes(text, { VALUE });
  expect(found).toEqual([expect.stringContaining('Its value comes from ${VALUE}.')]);
  expect(found[0]).not.toContain(VALUE);
});
