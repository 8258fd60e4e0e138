import { execute } from '@graphql-tools/executor';
import * as graphql from 'graphql';

const natively = (enableEarlyExecution) => (args) =>
  graphql.experimentalExecuteIncrementally({ ...args, enableEarlyExecution });

/** Every executor that delivers in parts. graphql 16 has none of its own. */
export const executors = [
  ["graphql-tools' executor", execute],
  ...(graphql.versionInfo.major >= 17
    ? [
        ['graphql 17', natively(false)],
        ['graphql 17, executing early', natively(true)],
      ]
    : []),
];

export const DIRECTIVES = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD`;

/** What a client has once all parts have come. It reads both executors' formats. */
export async function assemble({ initialResult, subsequentResults }) {
  const parts = [initialResult];
  for await (const part of subsequentResults) parts.push(part);
  const wire = JSON.stringify(parts);

  const [{ data }] = JSON.parse(wire);
  const errors = [];
  const paths = new Map();
  const at = (path) => path.reduce((value, key) => value[key], data);
  for (const part of JSON.parse(wire)) {
    const { pending = [], incremental = [], completed = [] } = part;
    for (const { id, path } of pending) paths.set(id, path);
    for (const { id, path, subPath = [], items, data: fields } of incremental) {
      if (items) at(paths.get(id) ?? path.slice(0, -1)).push(...items);
      else if (fields) Object.assign(at([...(paths.get(id) ?? path), ...subPath]), fields);
    }
    errors.push(...[part, ...incremental, ...completed].flatMap((piece) => piece.errors ?? []));
  }
  return { data, errors, wire };
}
