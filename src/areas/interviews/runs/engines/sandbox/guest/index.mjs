// This folder runs inside QuickJS, beside the program, and has no more rights than that has.
import { createConsole } from './console.mjs';
import { createInput } from './input.mjs';
import { format, inspect } from './inspect.mjs';
import { createLoop } from './loop.mjs';

const TOO_LARGE = ['out of memory', 'string too long'];

const { InternalError } = globalThis;
const { parse, stringify } = JSON;
const modules = new Map();
let loop;

/** Sets up the part of Node's globals that solutions use. */
export function install(host) {
  const startedAt = Date.now();
  const now = () => Date.now() - startedAt;
  const write = (descriptor, text) => host.write(descriptor, stringify(String(text)));
  const exit = (status = process.exitCode) => host.exit(Number(status ?? 0));

  function crash(error) {
    // QuickJS refuses gigabytes at once without asking for them.
    if (error instanceof InternalError && TOO_LARGE.includes(error.message)) host.outOfMemory();
    write(2, `Uncaught ${inspect(error)}\n`);
    exit(1);
  }
  loop = createLoop({ now, sleep: host.sleep, crash, exit });
  const { setImmediate, queueMicrotask } = loop.globals;
  const input = createInput(parse(host.read()), loop);

  const writable = (fd) => ({
    fd,
    write(text, ...rest) {
      write(fd, text);
      if (typeof rest.at(-1) === 'function') setImmediate(rest.at(-1));
      return true;
    },
  });
  const process = {
    argv: ['node', 'main.js'],
    env: {},
    stdin: input.stdin,
    stdout: writable(1),
    stderr: writable(2),
    exit,
    nextTick: (callback, ...values) => queueMicrotask(() => callback(...values)),
  };

  function readFileSync(path) {
    if (path === 0 || path === '/dev/stdin') return input.readRest();
    throw new Error(`There are no files here. Read standard input with readFileSync(0, 'utf8').`);
  }
  modules
    .set('fs', { readFileSync, writeSync: write })
    .set('os', { EOL: '\n' })
    .set('process', process)
    .set('readline', { createInterface: input.createInterface })
    .set('util', { format, inspect: (value) => inspect(value) });

  const module = { exports: {} };
  Object.assign(globalThis, loop.globals, {
    console: createConsole(write, now),
    exports: module.exports,
    global: globalThis,
    module,
    performance: { now },
    process,
    readline: input.readLine,
    require: Object.assign(require, { main: module }),
  });
}

function require(name) {
  const found = modules.get(String(name).replace(/^node:/, ''));
  if (found) return found;
  throw new Error(
    `Cannot find module '${name}'. There are only: ${[...modules.keys()].join(', ')}.`,
  );
}

/** What an `import` of one of those modules gets. */
export function moduleSource(name) {
  return `const module = require(${stringify(name)});
    export default module;
    export const { ${Object.keys(require(name))} } = module;`;
}

/** Takes the promise of the program's top level, and of its last value, such as `main()`. */
export function follow(completion) {
  loop.attempt(async () => (await completion)?.value);
}

export function fail(error) {
  loop.crash(error);
}

export function turn() {
  loop.turn();
}
