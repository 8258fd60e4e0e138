const PREVIEW = `query ($query: String!, $operationName: String, $variables: JSON) {
  accessPreview(query: $query, operationName: $operationName, variables: $variables) {
    problems { code reason message location { line column } }
    fields {
      path field verdict followsWrite location { line column }
      cause { coordinate stage code reason message }
      guards { coordinate verdict }
    }
  }
}`;

export function askPreview(client, query: string, variables?: unknown, operationName?: string) {
  return client.send(PREVIEW, { query, variables, operationName });
}

export async function preview(client, query: string, variables?: object, operationName?: string) {
  return (await client.data(PREVIEW, { query, variables, operationName })).accessPreview;
}

/** By path, the fields that are not simply allowed: a refusal's reason, or `DEPENDS`. */
export async function doubts(client, query: string, variables?: object) {
  const { problems, fields } = await preview(client, query, variables);
  expect(problems).toEqual([]);
  return Object.fromEntries(
    fields
      .filter(({ verdict }) => verdict !== 'ALLOWED')
      .map(({ path, verdict, cause }) => [
        path.join('.'),
        verdict === 'REFUSED' ? cause.reason : verdict,
      ]),
  );
}

/**
 * Previews an operation and then runs it. Each foreseen refusal must happen, in the same words,
 * and no other may, except where the preview said that it depends. Gives the preview's fields.
 */
export async function expectAgreement(client, query: string, variables?: object) {
  const { problems, fields } = await preview(client, query, variables);
  expect(problems).toEqual([]);
  const { errors = [] } = await client.send(query, variables);

  const pathsOf = (wanted) =>
    fields.filter(({ verdict }) => verdict === wanted).map(({ path }) => path.join('.'));
  const foreseen = fields
    .filter(({ verdict }) => verdict === 'REFUSED')
    .map(({ path, cause }) => `${path.join('.')} ${cause.code}/${cause.reason}: ${cause.message}`);
  const happened = errors
    .map((error) => ({
      ...error,
      path: error.path.filter((key) => typeof key === 'string').join('.'),
    }))
    .filter(({ path }) => !pathsOf('DEPENDS').includes(path))
    .map(
      ({ path, extensions, message }) =>
        `${path} ${extensions.code}/${extensions.reason}: ${message}`,
    );
  expect(new Set(foreseen)).toEqual(new Set(happened));
  return fields;
}
