import { ADMINS, mutation, newKey, type Case, type Cases } from '../support';

function onKey(name: string): Case {
  return {
    roles: ADMINS,
    operation: mutation(name),
    variables: async ({ ADMIN }, server) => ({
      input: { apiKeyId: (await newKey(server, ADMIN)).id },
    }),
  };
}

export const cases: Cases = {
  'Query.apiKeys': {
    roles: ADMINS,
    operation: '{ apiKeys(first: 100) { nodes { id } } }',
    marker: ({ INTEGRATION }) => INTEGRATION.id,
  },
  'Query.verifyApiKey': {
    roles: [...ADMINS, 'INTEGRATION'],
    operation: 'query ($secret: String) { verifyApiKey(secret: $secret) { id } }',
    variables: ({ INTEGRATION }) => ({ secret: INTEGRATION.token }),
    marker: ({ INTEGRATION }) => INTEGRATION.id,
  },
  'Mutation.createApiKey': {
    roles: ADMINS,
    operation: mutation('createApiKey', 'secret'),
    variables: () => ({ input: { name: 'CI' } }),
    marker: ({ id }) => id.replaceAll('-', ''),
  },
  'Mutation.rotateApiKey': onKey('rotateApiKey'),
  'Mutation.revokeApiKey': onKey('revokeApiKey'),
};
