import fc from 'fast-check';
import { ExactNumber, mayHoldExactNumber, parseJson, stringifyJson } from '../../src/json';

const roundTrip = (text) => stringifyJson(parseJson(text));

it.each([
  '809191427645181212',
  '-9007199254740993',
  '9007199254740992',
  '1.10',
  '1.0',
  '-0',
  '0.0000001',
  '1e3',
  '1E+400',
  '0.1234567890123456789',
])('keeps every digit of %s, wherever it stands', (number) => {
  expect(parseJson(`{ "a":\n [ ${number} ] }`)).toEqual({ a: [new ExactNumber(number)] });
  for (const text of [number, `[0,${number}]`, `{"a":${number},"b":"${number}"}`]) {
    expect(roundTrip(text)).toBe(text);
  }
});

it('gives a plain number where that loses nothing', () => {
  expect(parseJson('[0, -1, 1.5, 9007199254740991, 1e-7, 1.10]').slice(0, -1)).toEqual([
    0, -1, 1.5, 9007199254740991, 1e-7,
  ]);
});

it('spares ordinary answers the search for exact numbers', () => {
  const answer = { at: '2026-01-02T12:00:00.000Z', id: '1e3', price: 1.5, items: [10, 200] };
  expect(mayHoldExactNumber(JSON.stringify(answer))).toBe(false);
});

it('writes back any number as it was read', () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,24})?([eE][+-]?\d{1,3})?$/);
  const item = fc.oneof(number, fc.string().map(JSON.stringify), number.map(JSON.stringify));
  fc.assert(
    fc.property(fc.array(item, { maxLength: 3 }), (items) => {
      expect(roundTrip(`[${items}]`)).toBe(`[${items}]`);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it('leaves strings and keys alone, whatever they hold', () => {
  const text = String.raw`{"__proto__":{"a":1.0},"\\":"\":1.0","text":":809191427645181212"}`;
  expect(roundTrip(text)).toBe(text);
});

it('reads past a string of millions of escapes', () => {
  expect(parseJson(`["${'\\n'.repeat(4_000_000)}",1.10]`)[1]).toEqual(new ExactNumber('1.10'));
});

it('refuses what JSON.parse refuses', () => {
  expect(() => parseJson('{809191427645181212: 1}')).toThrow(/JSON/);
});

it('is the nearest double to JSON.stringify', () => {
  expect(JSON.stringify(parseJson('[1.10]'))).toBe('[1.1]');
});
