import { print } from 'graphql';
import { createYoga } from 'graphql-yoga';

/** Stands in for ./graphql-js: a Yoga server with its default plugins and error masking. */
export async function start(schema, document, context, variables) {
  const yoga = createYoga({ schema, context: () => context, logging: false });
  const query = document.loc?.source.body ?? print(document);
  if (document.definitions[0].operation === 'subscription') {
    // The way in that Yoga gives to a WebSocket server.
    const { subscribe, parse, contextFactory } = yoga.getEnveloped({ params: { query } });
    const contextValue = await contextFactory();
    return subscribe({ schema, document: parse(query), contextValue, variableValues: variables });
  }
  const response = await yoga.fetch('http://127.0.0.1/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  return response.json();
}

export const unexpected = () => 'Unexpected error.';
