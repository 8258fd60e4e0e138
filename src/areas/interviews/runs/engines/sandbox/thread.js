// Runs one program in QuickJS. All that reaches this side from it is text to print, and numbers.
const { readdirSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { parentPort, workerData } = require('node:worker_threads');
const { EvalFlags, newQuickJSWASMModule, newVariant, RELEASE_SYNC } = require('quickjs-emscripten');

/** @import { QuickJSContext, QuickJSHandle } from 'quickjs-emscripten' */
/** @import { Assignment, Ending, Stream } from './protocol' */

const PAGES_PER_MEGABYTE = 16;
/** Of the 5 MB that the build of QuickJS sets aside. */
const STACK_BYTES = 4 * 1024 * 1024;
/** QuickJS's JS_EVAL_FLAG_ASYNC: a script may `await`, and gives a promise of its last value. */
const ASYNC_SCRIPT = 1 << 7;
const GUEST = join(__dirname, 'guest');

/** @type {Assignment} */
const { code, stdin, memoryMegabytes, stdout, stderr, compiled = compileQuickJs() } = workerData;
let startedAt = performance.now();

function compileQuickJs() {
  const { resolve } = createRequire(require.resolve('quickjs-emscripten'));
  return new WebAssembly.Module(readFileSync(resolve('@jitl/quickjs-wasmfile-release-sync/wasm')));
}

/** @type {(verdict: Ending['verdict'], exitCode?: number | null) => never} */
function end(verdict, exitCode = null) {
  const milliseconds = Math.round(performance.now() - startedAt);
  parentPort?.postMessage({ verdict, exitCode, milliseconds });
  process.exit(); // Ends this thread alone, and no `catch` in the program can stop that.
}

/** @type {(stream: Stream, text: string) => void} */
function print({ bytes, length }, text) {
  const used = Atomics.load(length, 0);
  const added = Buffer.from(text.slice(0, bytes.length)).copy(bytes, used);
  Atomics.add(length, 0, added);
  if (used + added === bytes.length) end('OUTPUT_LIMIT');
}

/** QuickJS's own limit misses most allocations. Pages that are never touched cost nothing. */
function cappedMemory() {
  const pages = memoryMegabytes * PAGES_PER_MEGABYTE;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  memory.grow = () => end('MEMORY_LIMIT');
  return memory;
}

/**
 * Gives the program its globals. Text crosses as JSON, since a NUL would end a C string.
 * @type {(vm: QuickJSContext) => (name: string, ...values: QuickJSHandle[]) => QuickJSHandle}
 */
function installGuest(vm) {
  const host = vm.newObject();
  /** @type {Record<string, (...values: QuickJSHandle[]) => QuickJSHandle | void>} */
  const functions = {
    read: () => vm.newString(JSON.stringify(stdin)),
    write(descriptor, json) {
      print(vm.getNumber(descriptor) === 2 ? stderr : stdout, JSON.parse(vm.getString(json)));
    },
    sleep(milliseconds) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, vm.getNumber(milliseconds));
    },
    outOfMemory: () => end('MEMORY_LIMIT'),
    exit(status) {
      const exitCode = vm.getNumber(status) & 0xff;
      end(exitCode === 0 ? 'OK' : 'RUNTIME_ERROR', exitCode);
    },
  };
  for (const [name, call] of Object.entries(functions)) {
    vm.setProp(host, name, vm.newFunction(name, call));
  }

  const files = new Map(
    readdirSync(GUEST).map((name) => [name, readFileSync(join(GUEST, name), 'utf8')]),
  );
  vm.runtime.setModuleLoader(
    (name) => files.get(name) ?? vm.getString(call('moduleSource', vm.newString(name))),
  );
  const guest = vm.evalCode(`export * from 'index.mjs'`, 'guest', { type: 'module' }).unwrap();
  /** @type {ReturnType<typeof installGuest>} */
  const call = (name, ...values) => vm.callMethod(guest, name, values).unwrap();
  call('install', host);
  return call;
}

/** @type {(vm: QuickJSContext) => number} */
function compileProgram(vm) {
  const kinds = [ASYNC_SCRIPT];
  if (/^[ \t]*(import|export)\b/m.test(code)) kinds.push(EvalFlags.JS_EVAL_TYPE_MODULE);
  let fault;
  for (const flags of kinds) {
    const { error } = vm.evalCode(code, 'main.js', flags | EvalFlags.JS_EVAL_FLAG_COMPILE_ONLY);
    if (!error) return flags;
    fault = vm.dump(error);
  }
  print(stderr, `${fault.name}: ${fault.message}\n${fault.stack ?? ''}`);
  end('COMPILE_ERROR');
}

async function main() {
  const wasmModule = /** @type {WebAssembly.Module} */ (compiled);
  const variant = newVariant(RELEASE_SYNC, { wasmModule, wasmMemory: cappedMemory() });
  // No handle is disposed of: the whole instance goes with the thread.
  const vm = (await newQuickJSWASMModule(variant)).newContext();
  vm.runtime.setMaxStackSize(STACK_BYTES);
  const call = installGuest(vm);

  parentPort?.postMessage({ compiled });
  startedAt = performance.now();
  try {
    const started = vm.evalCode(code, 'main.js', compileProgram(vm));
    if (started.error) call('fail', started.error);
    else call('follow', started.value);
    for (;;) {
      vm.runtime.executePendingJobs().unwrap();
      call('turn');
    }
  } catch (error) {
    // The program has broken QuickJS or the guest's own code, as a very deep recursion can.
    print(stderr, `${String(error)}\n`);
    end('RUNTIME_ERROR', 1);
  }
}

void main();
