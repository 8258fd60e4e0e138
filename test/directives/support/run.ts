import { parse, validate } from 'graphql';
// The Jest project "yoga" maps this import to ./yoga.
import { start } from './graphql-js';

export { unexpected } from './graphql-js';

/**
 * The only place where the suite meets an executor. It answers as a client would see it: with a
 * result, or with a stream of them.
 */
export async function run(schema, source, context, variables?) {
  const document = typeof source === 'string' ? parse(source) : source;
  const [mistake] = validate(schema, document);
  if (mistake) throw mistake;

  const result = await start(schema, document, context, variables);
  if (!(Symbol.asyncIterator in result)) return overTheWire(result);
  return {
    /** The next result, or undefined once the stream has ended. */
    async next() {
      const { done, value } = await result.next();
      return done ? undefined : overTheWire(value);
    },
    close: () => result.return(),
  };
}

const overTheWire = (result) => JSON.parse(JSON.stringify(result));

/** Each error's code and reason (or else its message), by its path. */
export function refusals({ errors = [] }) {
  return Object.fromEntries(
    errors.map(({ path, message, extensions }) => [
      path.join('.'),
      extensions?.reason ? `${extensions.code} ${extensions.reason}` : message,
    ]),
  );
}
