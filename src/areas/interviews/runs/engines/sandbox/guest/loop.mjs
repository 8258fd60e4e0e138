/** Timers and callbacks. The thread runs the promise jobs between any two turns. */
export function createLoop({ now, sleep, crash, exit }) {
  const immediates = new Map();
  const timers = new Map();
  let lastId = 0;

  /** QuickJS reports no unhandled rejection, so a promise that a callback returns is watched. */
  function attempt(callback, ...values) {
    try {
      const result = callback(...values);
      if (result instanceof Promise) result.catch(crash);
    } catch (error) {
      crash(error);
    }
  }

  const timer =
    (repeats) =>
    (callback, wait, ...values) => {
      const delay = Math.max(1, Number(wait) || 1);
      timers.set(++lastId, { id: lastId, callback, values, delay, repeats, due: now() + delay });
      return lastId;
    };
  const clear = (id) => void (timers.delete(id) || immediates.delete(id));

  function turn() {
    let next;
    for (const other of timers.values()) if (!next || other.due < next.due) next = other;

    if (!next || next.due > now()) {
      for (const [id, immediate] of immediates) {
        immediates.delete(id);
        return attempt(immediate);
      }
      return next ? sleep(next.due - now()) : exit();
    }
    if (next.repeats) next.due = now() + next.delay;
    else timers.delete(next.id);
    attempt(next.callback, ...next.values);
  }

  const globals = {
    setTimeout: timer(false),
    setInterval: timer(true),
    setImmediate(callback, ...values) {
      immediates.set(++lastId, () => callback(...values));
      return lastId;
    },
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
    queueMicrotask: (callback) => void Promise.resolve().then(() => attempt(callback)),
  };
  return { globals, attempt, crash, turn };
}
