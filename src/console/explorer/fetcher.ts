import type { GraphiQLProps } from 'graphiql';
import { getOperationAST, OperationTypeNode, parse, type OperationDefinitionNode } from 'graphql';
import { messageOf, type Operation, type Result } from '../api/http';
import type { Session } from '../api/session';
import { subscribe, type Listener } from '../api/subscribe';

type Fetcher = GraphiQLProps['fetcher'];

interface Stream {
  subscribe(listener: Listener): { unsubscribe(): void };
}

const LISTENING = { extensions: { status: 'Listening. The latest event will appear here.' } };

/** GraphiQL's name for the operation lags behind an edit, so it only chooses among several. */
function definitionOf({ query, operationName }: Operation): OperationDefinitionNode | undefined {
  try {
    const document = parse(query);
    return getOperationAST(document) ?? getOperationAST(document, operationName) ?? undefined;
  } catch {
    // The server reports the syntax error.
    return undefined;
  }
}

/** Tokens are added here, beyond the headers that GraphiQL shows and stores. */
export function createFetcher(session: Session): Fetcher {
  function run(asked: Operation, options?: { headers?: HeadersInit }): Promise<Result> | Stream {
    const headers = new Headers(options?.headers);
    const definition = definitionOf(asked);
    const operation = definition ? { ...asked, operationName: definition.name?.value } : asked;
    if (definition?.operation !== OperationTypeNode.SUBSCRIPTION) {
      return session
        .send<Record<string, unknown>>(operation, headers, session.served)
        .catch((error) => ({ errors: [{ message: messageOf(error) }] }));
    }
    return {
      subscribe(listener) {
        listener.next(LISTENING);
        return { unsubscribe: subscribe(session, operation, listener, headers) };
      },
    };
  }
  // GraphiQL's type asks for GraphQLError instances, though it only prints what it is given.
  return run as Fetcher;
}
