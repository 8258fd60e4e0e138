import { execute, subscribe } from 'graphql';

export function start(schema, document, contextValue, variableValues) {
  const begin = document.definitions[0].operation === 'subscription' ? subscribe : execute;
  return begin({ schema, document, contextValue, variableValues });
}

/** What `refusals` shows for a plain `Error` with this message. */
export const unexpected = (message) => message;
