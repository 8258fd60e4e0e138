/**
 * Resolves with the first request to stop. Later ones are ignored: Ctrl-C under npm arrives
 * twice, once from the terminal and once passed on, and the second must not cut the drain short.
 */
export function untilSignalled(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, resolve);
  });
}
