import { getIntrospectionQuery } from 'graphql';
import { SetupError } from '../../errors/setup-error';
import type { Result } from '../../upstreams/calls/result';
import { CallError, Service } from '../../upstreams/calls/service';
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

const MAX_SCHEMA_BYTES = 256 * 2 ** 20;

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
  const fittingDespite = (refusals: string): string =>
    queryFor(
      (type, field) =>
        !refusals.includes(field) &&
        basic.types.some(
          ({ name, fields }) => name === type && fields.some((known) => known.name === field),
        ),
    );
  // A service can list a field and yet refuse it, as Apollo's gateway does with `isOneOf`.
  for (let refusals = ''; ;) {
    const fitting = fittingDespite(refusals);
    try {
      return fitting === oldest ? basic : await ask(endpoint, fitting, remedies);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals += error.message;
      if (fittingDespite(refusals) === fitting) throw error;
    }
  }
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
  const { data, errors, status } = await send(endpoint, query, remedies);
  // A schema that comes with errors may have holes, which would pass for removed fields.
  if (data?.__schema && errors.length === 0) return readIntrospection(data, "The service's answer");
  const [said] = errors[0]?.message.split('\n') ?? [];
  const reason = said ? `: ${JSON.stringify(said.slice(0, 200))}` : '';
  throw new Refusal(`The service refuses introspection (${status})${reason}. ${remedies.refused}`);
}

async function send(endpoint: Endpoint, query: string, remedies: Remedies): Promise<Result> {
  const forward = { request: [], response: [] };
  const service = new Service(
    { ...endpoint, name: '', forward, errors: 'pass', maxResponseBytes: MAX_SCHEMA_BYTES },
    endpoint.secrets,
  );
  try {
    return await service.send({ query, operationName: 'IntrospectionQuery' });
  } catch (error) {
    if (!(error instanceof CallError)) throw error;
    const { status, code = error.message.replace(/\.$/, '') } = error.detail;
    if (status === undefined) {
      throw new SetupError(`The service cannot be reached: ${code}. ${remedies.unreachable}`);
    }
    if (status === 401 || status === 403) return { data: undefined, errors: [], status };
    if (status >= 300 && status < 400) {
      throw new SetupError(`The service redirects (${status}). Use the URL that it redirects to.`);
    }
    const fault = `answers with the status ${status}, and not in GraphQL`;
    throw new Refusal(`The service ${fault}. Check the URL's path, which is often /graphql.`);
  } finally {
    await service.close();
  }
}
