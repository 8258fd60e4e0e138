import { getIntrospectionQuery } from 'graphql';
import { z } from 'zod';
import { SetupError } from '../../errors/setup-error';
import { secretsOf, withoutSecrets } from '../../upstreams/calls/redaction';
import { basicAuthorization } from '../../upstreams/calls/service';
import { readIntrospection, type Introspection } from './introspection-result';

export interface Endpoint {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly timeoutMs: number;
  /** Parts of the URL and the headers that no message may repeat. */
  readonly secrets: readonly string[];
}

/** What the user can do about each kind of failure. It depends on the command. */
export interface Remedies {
  readonly unreachable: string;
  readonly refused: string;
}

const answer = z.object({
  data: z
    .object({ __schema: z.looseObject({}) })
    .nullish()
    .catch(undefined),
  errors: z
    .array(z.object({ message: z.string() }))
    .nullish()
    .catch(undefined),
});

/** An answer that holds no schema. */
class Refusal extends SetupError {}

/** Asks for all that introspection can tell, and an older service for as much as it knows. */
export async function introspect(endpoint: Endpoint, remedies: Remedies): Promise<Introspection> {
  const newest = queryFor(() => true);
  try {
    return await ask(endpoint, newest, remedies);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  const oldest = queryFor(() => false);
  const basic = await ask(endpoint, oldest, remedies);
  const fitting = queryFor((type, field) =>
    basic.types.some(
      ({ name, fields }) => name === type && fields.some((known) => known.name === field),
    ),
  );
  return fitting === oldest ? basic : ask(endpoint, fitting, remedies);
}

function queryFor(has: (type: string, field: string) => boolean): string {
  const url = ['specifiedByURL', 'specifiedByUrl'].find((field) => has('__Type', field));
  return getIntrospectionQuery({
    specifiedByUrl: url !== undefined,
    directiveIsRepeatable: has('__Directive', 'isRepeatable'),
    schemaDescription: has('__Schema', 'description'),
    inputValueDeprecation: has('__InputValue', 'isDeprecated'),
    oneOf: has('__Type', 'isOneOf'),
  }).replace('specifiedByURL', url ?? '');
}

async function ask(endpoint: Endpoint, query: string, remedies: Remedies): Promise<Introspection> {
  const { status, body } = await post(endpoint, query).catch((error: unknown) => {
    const cause = describeFailure(error, endpoint);
    throw new SetupError(`The service cannot be reached: ${cause}. ${remedies.unreachable}`);
  });
  if (status >= 300 && status < 400) {
    throw new SetupError(`The service redirects (${status}). Use the URL that it redirects to.`);
  }

  const { data, errors } = answer.safeParse(parseOrNothing(body)).data ?? {};
  // A schema that comes with errors may have holes, which would pass for removed fields.
  if (data && !errors?.length) return readIntrospection(data, "The service's answer");
  // A service may quote the credentials that it refuses.
  const secrets = secretsOf(endpoint.url, endpoint.headers, endpoint.secrets);
  const said = errors?.[0] && withoutSecrets(errors[0].message, secrets).split('\n')[0];
  if (said === undefined && status !== 401 && status !== 403) {
    const fault = `answers with the status ${status}, and not in GraphQL`;
    throw new Refusal(`The service ${fault}. Check the URL's path, which is often /graphql.`);
  }
  const reason = said ? `: ${JSON.stringify(said.slice(0, 200))}` : '';
  throw new Refusal(`The service refuses introspection (${status})${reason}. ${remedies.refused}`);
}

async function post(
  { url, headers, timeoutMs }: Endpoint,
  query: string,
): Promise<{ status: number; body: string }> {
  // `fetch` refuses a URL with a login.
  const response = await fetch(Object.assign(new URL(url), { username: '', password: '' }), {
    method: 'POST',
    headers: {
      accept: 'application/graphql-response+json, application/json',
      'content-type': 'application/json',
      ...basicAuthorization(url),
      ...headers,
    },
    body: JSON.stringify({ query, operationName: 'IntrospectionQuery' }),
    // The headers are secrets, meant for this address alone.
    redirect: 'manual',
    signal: AbortSignal.timeout(timeoutMs),
  });
  return { status: response.status, body: await response.text() };
}

function parseOrNothing(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** A code alone, since the messages of `fetch` quote URLs and headers. */
function describeFailure(error: unknown, { timeoutMs }: Endpoint): string {
  const { name, cause } =
    z
      .object({ name: z.string(), cause: z.object({ code: z.string().optional() }).optional() })
      .safeParse(error).data ?? {};
  if (name === 'TimeoutError') return `no answer within ${timeoutMs} ms`;
  return cause?.code ?? 'the URL, its port or a header is not allowed';
}
