import { format, inspect } from './inspect.mjs';

export function createConsole(write, now) {
  const printer =
    (descriptor) =>
    (...values) =>
      write(descriptor, `${format(...values)}\n`);
  const [log, error] = [printer(1), printer(2)];
  const stopwatches = new Map();

  return {
    log,
    info: log,
    debug: log,
    table: log,
    error,
    warn: error,
    dir: (value) => log(inspect(value)),
    assert(holds, ...values) {
      if (!holds)
        error(values.length ? `Assertion failed: ${format(...values)}` : 'Assertion failed');
    },
    time: (label = 'default') => void stopwatches.set(label, now()),
    timeEnd: (label = 'default') => log(`${label}: ${now() - stopwatches.get(label)}ms`),
  };
}
