import { printSchema } from 'graphql';
import { buildSchemaFrom, readSdl } from '../../src/files/sdl';
import { mistakesIn, save, WAYS_TO_SAVE } from './support';

const TEXT = 'type Query {\n  """\n  Le café\n  du coin\n  """\n  menu: String\n}\n';

const build = (file) => buildSchemaFrom([readSdl(file)]);
const mistakes = (content) => mistakesIn({ 'menu.graphql': content }, build);

describe.each(WAYS_TO_SAVE)('saved %s', (_, encode) => {
  test('a schema is the same', () => {
    expect(printSchema(build(save({ 'menu.graphql': encode(TEXT) })))).toBe(TEXT.trimEnd());
  });

  test('a mistake is on the same line', () => {
    expect(mistakes(encode(TEXT.replace('String', 'Strng')))).toEqual([
      expect.stringMatching(/^menu.graphql:6: .*Unknown type "Strng"/),
    ]);
  });
});

test.each([
  ['a syntax error', TEXT.replace('menu:', 'menu'), 6, 'Expected ":"'],
  [
    'a duplicate field',
    `${TEXT}extend type Query {\n  menu: Int\n}`,
    9,
    '"Query.menu" can only be defined once',
  ],
  ['a file of comments', '# Later\n', 1, 'empty, or holds only comments'],
  ['Windows-1252', Buffer.from(TEXT, 'latin1'), 3, 'legacy code page'],
])('%s is reported with its line and cause', (_, content, line, cause) => {
  expect(mistakes(content)).toEqual([
    expect.stringMatching(new RegExp(`^menu.graphql:${line}: .*${cause}`)),
  ]);
});
