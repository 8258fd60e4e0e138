/** A small generator of its own, so that a seed means the same in every version of every library. */
export function randomFrom(seed: number) {
  let state = seed * 2654435761;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
