import { dataOf, operationOf, type Document, type Variables } from './http';
import { useSession } from './use-session';

/**
 * A function that sends a mutation, and rejects with an `ApiError` if it fails. Call it from a
 * `Button`'s `onClick` or a `Form`'s `onSubmit`, which show the wait and the error.
 */
export function useMutation<Data, Given extends Variables>(
  document: Document<Data, Given>,
): (variables: Given) => Promise<Data> {
  const session = useSession();
  return async (variables) => dataOf(await session.send(operationOf(document, variables)));
}
