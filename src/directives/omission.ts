import { Kind, type DefinitionNode } from 'graphql';
import type { Denial } from '../policy/verdicts';

/** The field of an edge that `@omitDenied` goes by. */
export const NODE = 'node';

export const OMIT_DENIED_DESCRIPTION =
  "Drops from a list the items that their type's guard denies, with no error.";

/** Whether it declares an `@omitDenied` that is not Usher's. The name was not always reserved. */
export function isOwnOmitDenied(node: DefinitionNode): boolean {
  return (
    node.kind === Kind.DIRECTIVE_DEFINITION &&
    node.name.value === 'omitDenied' &&
    node.description?.value !== OMIT_DENIED_DESCRIPTION
  );
}

/**
 * Whether `@omitDenied` drops the item. A failure to decide, or a bad token, must not pass for a
 * shorter list.
 */
export function isOmissible({ code, reason }: Denial): boolean {
  return code === 'FORBIDDEN' || reason === 'NOT_SIGNED_IN';
}
