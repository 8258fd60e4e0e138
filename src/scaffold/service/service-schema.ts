import { GraphQLError, parse, type DocumentNode } from 'graphql';
import { CheckError } from '../../errors/problems';
import { SetupError } from '../../errors/setup-error';
import { buildSchemaFrom, readSdl } from '../../files/sdl';
import { readText } from '../../files/text';
import { introspect, type Endpoint, type Remedies } from './introspect';
import { readIntrospection, toSdl, type Introspection } from './introspection-result';
import { normalize } from './normalize';

/** A service's schema, in one form wherever it came from. */
export interface ServiceSchema {
  readonly document: DocumentNode;
  /** What was left out, and why. */
  readonly notes: readonly string[];
}

export async function fetchServiceSchema(
  endpoint: Endpoint,
  remedies: Remedies,
): Promise<ServiceSchema> {
  return fromIntrospection(await introspect(endpoint, remedies), "The service's schema");
}

/** Reads SDL or the result of an introspection query, whatever the file is called. */
export function readServiceSchema(file: string): ServiceSchema {
  const text = readText(file);
  if (!/^\s*[{[]/.test(text)) return validated(readSdl(file), [], file);
  return fromIntrospection(readIntrospection(parseJsonFile(text, file), file), file);
}

function parseJsonFile(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = String(error)
      .replace(/^\w+: /, '')
      .replace(/\s+/g, ' ');
    const position = /position (\d+)/.exec(cause)?.[1] ?? (/end of/.test(cause) ? text.length : 0);
    const place = { file, line: text.slice(0, Number(position)).split('\n').length };
    const message = `This file starts like JSON, but is not: ${cause}. Export the schema again.`;
    throw new CheckError([{ severity: 'error', code: 'INVALID_JSON', message, place }]);
  }
}

function fromIntrospection(result: Introspection, source: string): ServiceSchema {
  const notes: string[] = [];
  try {
    return validated(parse(toSdl(result, notes), { noLocation: true }), notes, source);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new SetupError(`${source} is not valid GraphQL: ${error.message}`);
  }
}

function validated(written: DocumentNode, notes: string[], source: string): ServiceSchema {
  const document = normalize(written, notes);
  try {
    buildSchemaFrom([document]);
  } catch (error) {
    if (!(error instanceof CheckError) || error.problems.every(({ place }) => place)) throw error;
    throw new SetupError(`${source} is not a valid schema:\n${error.message}`);
  }
  return { document, notes };
}
