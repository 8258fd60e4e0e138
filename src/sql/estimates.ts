/**
 * The same rows, in brackets, of which PostgreSQL expects a tenth: that is its guess for a limit
 * that it cannot read. It takes each step of a recursion to be ten times the first, and the costs
 * that come of that would have it spend longer on compiling a statement (JIT) than on running it.
 */
export function fewer(select: string): string {
  return `(${select} limit (select cast(null as bigint)))`;
}
