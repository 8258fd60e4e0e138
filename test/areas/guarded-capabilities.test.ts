import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, visit } from 'graphql';
import { PLATFORM_CAPABILITIES, ROOM_CAPABILITIES } from './capability-tables';

const folder = join(__dirname, '../../schema');
const platform = new Set();
const room = new Set();

// From the syntax tree, so that a comment or a description does not count.
for (const file of readdirSync(folder).filter((name) => name.endsWith('.graphql'))) {
  visit(parse(readFileSync(join(folder, file), 'utf8')), {
    Directive(guard) {
      for (const { name, value } of guard.arguments) {
        if (name.value === 'override') platform.add(value.value);
        if (name.value !== 'capability') continue;
        if (guard.name.value === 'requires') platform.add(value.value);
        if (guard.name.value === 'roomCapability') room.add(value.value);
      }
    },
  });
}

test('each of the 23 platform capabilities stands in a guard', () => {
  expect(PLATFORM_CAPABILITIES).toHaveLength(23);
  expect(PLATFORM_CAPABILITIES.filter((name) => !platform.has(name))).toEqual([]);
});

test("each of the 20 room capabilities stands in a guard, or is a media token's grant", () => {
  expect(ROOM_CAPABILITIES).toHaveLength(20);
  expect(ROOM_CAPABILITIES.filter((name) => !room.has(name))).toEqual([
    'media:audio',
    'media:video',
    'media:screenshare',
  ]);
});
