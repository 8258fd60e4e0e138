import type { GraphiQLProps } from 'graphiql';
import { getOperationAST, OperationTypeNode, parse } from 'graphql';
import { messageOf, type Operation, type Result } from '../api/http';
import type { Session } from '../api/session';
import { subscribe, type Listener } from '../api/subscribe';

type Fetcher = GraphiQLProps['fetcher'];

interface Stream {
  subscribe(listener: Listener): { unsubscribe(): void };
}

const LISTENING = { extensions: { status: 'Listening. The latest event will appear here.' } };

function isSubscription({ query, operationName }: Operation): boolean {
  try {
    return (
      getOperationAST(parse(query), operationName)?.operation === OperationTypeNode.SUBSCRIPTION
    );
  } catch {
    // The server reports the syntax error.
    return false;
  }
}

/** Tokens are added here, beyond the headers that GraphiQL shows and stores. */
export function createFetcher(session: Session): Fetcher {
  function run(
    operation: Operation,
    options?: { headers?: HeadersInit },
  ): Promise<Result> | Stream {
    const headers = new Headers(options?.headers);
    if (!isSubscription(operation)) {
      return session
        .send<Record<string, unknown>>(operation, headers)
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
