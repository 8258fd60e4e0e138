import { format } from 'node:util';
import fc from 'fast-check';
import { quickJs } from '../../../../src/areas/interviews/runs/engines/quickjs';

const LIMITS = { seconds: 25, memoryMegabytes: 32, outputBytes: 4096 };

async function execute(
  code,
  { stdin = '', signal = new AbortController().signal, ...limits } = {},
) {
  const [execution] = await quickJs({ ...LIMITS, ...limits }).execute(code, [stdin], signal);
  return execution;
}

describe('input', () => {
  const lines = `const lines = require('readline').createInterface({ input: process.stdin });`;
  test.each([
    ['readline()', `for (let line; (line = readline()) !== null; ) console.log(line);`],
    [
      'readFileSync',
      `process.stdout.write(require('fs').readFileSync(0, 'utf8').replace('\\r', '') + '\\n');`,
    ],
    [
      'an import',
      `import fs from 'node:fs'; console.log(fs.readFileSync('/dev/stdin').toString().replace('\\r', ''));`,
    ],
    [
      'line events',
      `const readline = require('readline'); const all = [];
      readline.createInterface({ input: process.stdin }).on('line', (line) => all.push(line)).on('close', () => console.log(all.join('\\n')));`,
    ],
    ['for await', `${lines} for await (const line of lines) console.log(line);`],
    [
      'questions',
      `${lines} (function next() { lines.question('', (line) => { console.log(line); next(); }); })();`,
    ],
    [
      'data events',
      `let all = ''; process.stdin.on('data', (text) => (all += text)).on('end', () => console.log(all.replace('\\r', '')));`,
    ],
  ])('a program reads standard input with %s', async (_, code) => {
    expect(await execute(code, { stdin: 'é 1\r\n\n😀 2' })).toMatchObject({
      verdict: 'OK',
      stdout: 'é 1\n\n😀 2\n',
      stderr: '',
      exitCode: 0,
    });
  });
});

describe('output', () => {
  test('console.log prints what Node prints', async () => {
    const calls = [
      `'text', 1.5, -0, 10n, null, undefined, true, Symbol('s')`,
      `'%s has %d items, %i%% of %j', 'it', 3, 9.9, { a: 1 }, 'more'`,
      `['a', "it's", 'line\\n'], [], {}, [[1, [2, [3, [4]]]]], { 'a-b': { c: { d: { e: 1 } } } }`,
      `new Map([['a', { b: 1 }]]), new Set([1, 2]), new Map(), new Int32Array(3), new Array(4)`,
      `new (class Node { next = null })(), Object.create(null), function add() {}, class Tree {}`,
      `new Date(0), /a+/g, { get size() { return 1 } }`,
      `((node) => ((node.self = node), node))({ value: 1 })`,
      `Array.from({ length: 120 }, (_, index) => index * index)`,
      `[...'abcdefghijklmnopqrstuvwxyz']`,
    ];
    const { stdout } = await execute(calls.map((call) => `console.log(${call});`).join('\n'));
    const expected = calls.map(
      (call) => `${new Function('format', `return format(${call})`)(format)}\n`,
    );
    expect(stdout).toBe(expected.join(''));
  });

  test('nested data is broken into lines and columns as Node breaks it', async () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(fc.integer(), fc.nat(99), fc.stringMatching(/^[a-z ']{0,12}$/), fc.boolean()),
        fc.array(tie('value'), { maxLength: 9 }),
        fc.array(fc.nat(999), { maxLength: 40, size: 'max' }),
        fc.dictionary(fc.stringMatching(/^[a-z]{1,6}$/), tie('value'), { maxKeys: 5 }),
      ),
    }));
    const stdin = JSON.stringify(fc.sample(value, { seed: 4, numRuns: 200 }));
    const code = `for (const value of JSON.parse(readline())) console.log(value);`;
    const { stdout } = await execute(code, { stdin, outputBytes: 2 ** 20 });
    expect(stdout).toBe(
      JSON.parse(stdin)
        .map((item) => `${format(item)}\n`)
        .join(''),
    );
  });

  test('NUL and half of a surrogate pair become U+FFFD', async () => {
    const { stdout, stderr } = await execute(
      `console.log('a\\0b\\ud800c😀'); console.error('\\0')`,
    );
    expect([stdout, stderr]).toEqual(['a\uFFFDb\uFFFDc😀\n', '\uFFFD\n']);
  });

  test('promises and timers settle in order before the program ends', async () => {
    const { stdout } = await execute(`
      setTimeout(() => console.log('timer'), 5);
      clearTimeout(setTimeout(() => console.log('never'), 1));
      Promise.resolve().then(() => console.log('promise'));
      if (require.main === module) console.log('script');
      await new Promise((resolve) => setTimeout(resolve, 20));
      console.log('awaited');`);
    expect(stdout).toBe('script\npromise\ntimer\nawaited\n');
  });
});

describe('faults', () => {
  test.each([
    ['\nnull.x', /^Uncaught TypeError: .*\n.*main.js:2/],
    [`async function main() { await 0; throw new Error('late'); } main();`, /Error: late/],
    [`setTimeout(async () => { throw 'in a timer'; });`, /in a timer/],
    [`import fs from 'fs'; throw new RangeError('in a module');`, /RangeError: in a module/],
    ['function f() { f(); } f();', /stack overflow/],
    [`require('child_process')`, /Cannot find module 'child_process'/],
    [`require('fs').readFileSync('package.json')`, /There are no files here/],
  ])('%j is a runtime error that says why', async (code, message) => {
    expect(await execute(code)).toMatchObject({
      verdict: 'RUNTIME_ERROR',
      exitCode: 1,
      stderr: expect.stringMatching(message),
    });
  });

  test('a syntax error names its line, and nothing runs', async () => {
    expect(await execute('console.log(1);\nlet x = ;')).toMatchObject({
      verdict: 'COMPILE_ERROR',
      stdout: '',
      stderr: expect.stringMatching(/^SyntaxError: .*\n.*main.js:2/),
    });
  });

  test('process.exit ends the program on the spot', async () => {
    const code = `console.log(1); try { process.exit(3); } finally { console.log(2); }`;
    expect(await execute(code)).toMatchObject({
      verdict: 'RUNTIME_ERROR',
      exitCode: 3,
      stdout: '1\n',
    });
  });

  test("a program has none of the server's environment, and nothing of an earlier run", async () => {
    await execute('globalThis.left = 1');
    const { stdout } = await execute('console.log(process.env, typeof fetch, typeof left)');
    expect(stdout).toBe('{} undefined undefined\n');
  });
});

describe('limits', () => {
  test.each([
    ['a loop', 'for (;;) try {} catch {}'],
    ['a regular expression', `/(a+)+$/.test('a'.repeat(60) + 'b')`],
    ['a timer', 'setTimeout(() => {}, 1e9)'],
  ])('%s is stopped at the time limit, and what was printed stays', async (_, code) => {
    expect(await execute(`console.log('before'); ${code}`, { seconds: 1 })).toMatchObject({
      verdict: 'TIME_LIMIT',
      stdout: 'before\n',
      exitCode: null,
    });
  });

  test.each([
    'const all = []; for (;;) all.push({});',
    'const all = []; for (;;) try { all.push(new Uint8Array(1e6)); } catch {}',
    `for (let text = 'x'; ; ) text += text;`,
    'new ArrayBuffer(2 ** 31 - 1)',
  ])('%j ends at the memory limit', async (code) => {
    expect((await execute(code)).verdict).toBe('MEMORY_LIMIT');
  });

  test('memory below the limit, and recursion 10,000 deep, are fine', async () => {
    const code = `const depth = (n) => (n ? depth(n - 1) + 1 : 0);
      console.log(new Uint8Array(20e6).fill(1).length, depth(10000));`;
    expect((await execute(code)).stdout).toBe('20000000 10000\n');
  });

  test('output may reach the limit, and a flood is cut between characters', async () => {
    const full = await execute(`process.stdout.write('x'.repeat(11))`, { outputBytes: 11 });
    const flood = await execute(`for (;;) try { process.stderr.write('é'); } catch {}`, {
      outputBytes: 11,
    });
    expect(full).toMatchObject({ verdict: 'OK', stdout: 'x'.repeat(11) });
    expect(flood).toMatchObject({ verdict: 'OUTPUT_LIMIT', stderr: 'ééééé' });
  });

  test('a worker that has to stop takes its program with it', async () => {
    const stopping = new AbortController();
    const execution = execute('for (;;);', { signal: stopping.signal });
    stopping.abort();
    await expect(execution).rejects.toThrow('was stopped with its worker');
  });
});
