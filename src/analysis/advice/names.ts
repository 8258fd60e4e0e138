import { getNamedType, type GraphQLType } from 'graphql';

/** `createdAt`, `created_at` and `CREATED_AT` are all `created at`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .trim()
    .toLowerCase();
}

const ID_WORD = /(^| )(uu)?ids?$/;

export function isId({ name, type }: { name: string; type: GraphQLType }): boolean {
  // Relay's, which the service only echoes.
  if (name === 'clientMutationId') return false;
  return getNamedType(type).name === 'ID' || ID_WORD.test(wordsOf(name));
}

/** What an id is named after: `project` for `projectId`, and nothing for `id` or `nodeId`. */
export function nounOf(idName: string): string {
  return wordsOf(idName)
    .replace(ID_WORD, '')
    .replace(/^node$/, '');
}
