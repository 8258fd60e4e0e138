import { validateHeaderName, validateHeaderValue } from 'node:http';
import { SetupError } from '../errors/setup-error';
import { basicAuthorization } from '../upstreams/calls/service';
import { describeHeaderFault } from '../upstreams/config';

/** How to call a service. */
export interface Address {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface Credentials {
  /** With its secrets. */
  readonly real: Address;
  /** With `${NAME}` in the place of each. */
  readonly written: Address;
  /** For each such name, what it must hold, in words. */
  readonly variables: ReadonlyMap<string, string>;
}

/** Takes each header and the URL's login and query for secrets. No message quotes one. */
export function separateCredentials(
  upstream: string,
  address: string,
  headerLines: readonly string[],
): Credentials {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new SetupError("Expected the service's URL, starting with http:// or https://.");
  }
  const given = headerLines.map(parseHeader);
  const variables = new Map<string, string>();
  const variableFor = (part: string, meaning: string): string => {
    let name = `${upstream}_${part}`.toUpperCase().replace(/\W/g, '_');
    while (variables.has(name)) name += '_';
    variables.set(name, meaning);
    return `\${${name}}`;
  };

  const real = { url: url.href, headers: Object.fromEntries(given) };
  const written = Object.keys({ ...basicAuthorization(url.href), ...real.headers }).map(
    (name): [string, string] => {
      const meaning = given.some(([other]) => other === name)
        ? `the value of the header ${name}`
        : '"Basic ", and then the URL\'s user:password in base64';
      return [name, variableFor(name, meaning)];
    },
  );
  const query = url.search && `?${variableFor('query', 'the part of the URL after "?"')}`;
  return {
    real,
    written: { url: url.origin + url.pathname + query, headers: Object.fromEntries(written) },
    variables,
  };
}

function parseHeader(line: string, index: number): [string, string] {
  const [, name = '', value = ''] = /^\s*([^:]*?)\s*:\s*(.*?)\s*$/s.exec(line) ?? [];
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  } catch {
    throw new SetupError(`Expected "name: value" on one line as --header number ${index + 1}.`);
  }
  if (value === '') throw new SetupError(`The --header ${name} has no value. Is a variable unset?`);
  const fault = describeHeaderFault(name.toLowerCase());
  if (fault) throw new SetupError(`--header: ${fault}`);
  return [name.toLowerCase(), value];
}
