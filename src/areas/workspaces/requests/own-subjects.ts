/** The capabilities that a member is granted on what is their own, and what each needs in turn. */
export const GRANTED_ON_OWN: ReadonlyMap<string, readonly string[]> = new Map([
  // Whoever may still write may reword what they wrote.
  ['conversation_message:update', ['conversation_message:create']],
  // Anyone may leave.
  ['member:delete', []],
]);

/** Those of them that follow from a member's capabilities. */
export function heldOnOwn(held: readonly string[]): string[] {
  return [...GRANTED_ON_OWN]
    .filter(([, needs]) => needs.every((capability) => held.includes(capability)))
    .map(([capability]) => capability);
}
