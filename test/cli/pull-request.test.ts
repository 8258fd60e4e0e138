import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { inlineText } from '../../src/cli/markdown';
import { useCli } from '../support/cli';
import { writeFiles } from './support';

const cli = useCli();
const usher = (line, options?) => cli.run(line.split(' '), options);
const markdown = new MarkdownIt({ html: true, linkify: true });

const policy = (guest) => `scopes:
  project:
    roles:
      LEAD: { inherits: GUEST }
      GUEST:
        - read
        ${guest}
      EDITOR: [read, write]
`;
const sdl = (guard) => `type Query {
  save(projectId: ID): Int @projectCapability(capability: "write")
  motd: Int ${guard}
}`;
const gateway = (claim) => `accounts: false
policy: ../new/config/roles.yml
upstreams: [{ name: a, url: "http://127.0.0.1:1", schema: ../new/src/app.graphql }]
facts:
  project:
    members: { claim: ${claim} }
`;
const LAYOUT = '--schema src --schema extra --policy config/roles.yml';

beforeAll(() =>
  writeFiles(cli.folder, {
    'old/config/roles.yml': policy(''),
    'old/src/app.graphql': sdl('@public'),
    'new/config/roles.yml': policy('- write'),
    'new/src/app.graphql': sdl('@authenticated'),
    'new/extra/more.graphql': 'type Query { ping: Int @public }',
    'by-claim/usher.yml': gateway('projects'),
    'by-other-claim/usher.yml': gateway('groups'),
    'api/policy.yml': '',
    'api/closed.graphql': 'type Query { a: Int @authenticated }',
    'api/50%,a:b.graphql': 'type Query {\n  a: Int\n}',
    'odd.yml': '\n"100%\\r\\n::error::x": 1',
  }),
);

test("check annotates a line by its path from the repository's root", async () => {
  const { code, stdout } = await usher('check --schema 50%,a:b.graphql --github', {
    cwd: join(cli.folder, 'api'),
    env: { GITHUB_WORKSPACE: cli.folder },
  });
  expect([code, ...stdout.split('\n')]).toEqual([
    1,
    expect.stringMatching(
      /^::error file=api\/50%25%2Ca%3Ab.graphql,line=2,title=FIELD_WITHOUT_RULE::.*Query.a has no/,
    ),
    '1 error, 0 warnings.',
    '',
  ]);
});

test.each([
  ['check --schema api/closed.graphql --policy odd.yml', 1],
  ['diff api/closed.graphql api/closed.graphql --policy ../odd.yml', 2],
])('no text in a file starts a command of its own under "%s"', async (line, expected) => {
  const { code, stdout, stderr } = await usher(`${line} --github`);
  expect([code, stderr]).toEqual([expected, '']);
  expect(stdout.match(/^::.*/gm)).toEqual([
    expect.stringMatching(/^::error file=odd.yml,line=2,.*Unknown key "100%25%0D%0A::error::x"/),
  ]);
});

test('diff annotates the lines of the new version', async () => {
  const { code, stdout } = await usher(`diff old new ${LAYOUT} --github`);
  expect(code).toBe(1);
  expect(stdout.replace(/,title=.*(gains|loses)/g, '').split('\n')).toEqual([
    '::warning file=new/config/roles.yml,line=7 project capability write',
    '::warning file=new/src/app.graphql,line=2 Query.save',
    '::warning file=new/extra/more.graphql,line=1 Query.ping',
    '::notice file=new/src/app.graphql,line=3 Query.motd',
    'Access widens.',
    '',
  ]);
});

test("diff points to a gateway's changed source of facts", async () => {
  const { stdout } = await usher('diff by-claim by-other-claim --json');
  expect(JSON.parse(stdout).gains).toMatchObject([
    { place: { file: 'by-other-claim/usher.yml', line: 6 } },
  ]);
});

test('check and diff report in Markdown, with their exit codes', async () => {
  const check = await usher('check --schema api/50%,a:b.graphql --markdown');
  const diff = await usher(`diff new old ${LAYOUT} --markdown`);
  expect([check.code, diff.code]).toEqual([1, 1]);
  const html = markdown.render(check.stdout + diff.stdout);
  expect(html).toContain('or open it with <code>@public</code>.</li>\n</ul>\n<h2>Usher: diff</h2>');
  expect(html).toContain('gains <code>Query.motd</code> at <code>old/src/app.graphql:3</code>');
  expect(html).toContain('<li>loses <code>Query.ping</code></li>');
});

test.each([
  '@public, #12 and :smile:',
  '<img src=x> &amp; <!-- a',
  '[a](https://example.com) www.example.com ![b][c]',
  '` a `` b` "`" \\ \\`',
  '*a* __b__ ~~c~~ $d$ a|b',
  'a\n\n# b\r\n- c',
])('in Markdown, %j stays text', (text) => {
  const [{ children }] = markdown.parseInline(inlineText(text), {});
  expect(children.map(({ content }) => content).join('')).toBe(text.replace(/\s+/g, ' '));
  const prose = children.filter(({ type }) => type !== 'code_inline');
  expect(prose.filter(({ type, content }) => type !== 'text' || /[@#$]/.test(content))).toEqual([]);
});

test.each([
  [`diff old new ${LAYOUT} --schema typo`, 'no file old/typo'],
  ['diff old new --schema src --policy /roles.yml', 'within each version'],
  ['diff by-claim by-claim --policy roles.yml', 'names its own policy'],
  ['check --schema old/src', 'no file old/src/policy.yml. Pass --policy'],
  ['diff old/src new/src', 'no file old/src/policy.yml. Pass --policy'],
  ['check --github --json', 'cannot be used with'],
])('"usher %s" cannot run, and exits with 2', async (line, message) => {
  expect(await usher(line)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
