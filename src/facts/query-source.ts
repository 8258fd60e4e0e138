import { Kind, print, visit } from 'graphql';
import { fieldsIn } from '../directives/runtime/selections';
import type { Actor } from '../policy/facts';
import type { Callers, Forwarding } from '../upstreams/callers';
import { isFields, type Fields, type Result } from '../upstreams/calls/result';
import type { Call } from '../upstreams/calls/service';
import { isCutShort, withPageInfo } from './connections';
import { keyOf, type FactsQuery } from './facts-query';
import { userIdFor, writeText } from './ids';
import { byId, NO_ROWS, type RowsById } from './rows';
import type { ServiceSchema } from './service-schema';

/** A batch that a service has refused is asked again id by id, up to this size. */
const MAX_RETRIED = 50;
/** Services limit the size of a request, often to 100 kB. */
const MAX_IDS = { repeated: 250, listed: 2000 };
/** Stands for an id's number in the text that is repeated for each `$id`. */
const EACH = '_usher_each';

type Answer = RowsById | Error | null;

/** The query as it is sent. With `$id`, the second and the third part repeat for each id. */
interface Template {
  readonly name: string;
  readonly declarations: readonly string[];
  readonly selections: string;
}

/** Rows from one of an upstream's ordinary queries. It makes one request for a batch of ids, unless that is very large. */
export class QuerySource<Context extends Forwarding> {
  private template: Template | undefined;

  constructor(
    private readonly query: FactsQuery,
    private readonly schema: ServiceSchema,
    private readonly callers: Callers<Context>,
    /** With `asCaller`: the forwarded headers that can say who is calling. */
    private readonly credentials: readonly string[] | undefined,
    /** Whether an `unless` rests on its rows. */
    private readonly isStrict: boolean,
  ) {}

  async load(ids: readonly string[], actor: Actor | null, context: Context): Promise<Answer[]> {
    const { query, callers } = this;
    const user = actor
      ? userIdFor(this.schema.upstream.config, callers, actor, context)
      : undefined;
    const userId = user === undefined ? undefined : (query.userId?.write ?? writeText)(user);
    const values = ids.map(query.id?.write ?? writeText);
    const sent = values.filter((value) => value !== undefined);
    if (sent.length === 0 || (query.userId && userId === undefined)) return ids.map(() => null);

    const { headers } = context.caller;
    // The service would answer for whomever the upstream's own headers stand for.
    if (this.credentials && !this.credentials.some((name) => headers[name])) {
      return ids.map(() => NO_ROWS);
    }
    const variables = query.userId ? { userId } : {};
    const call: Call = {
      sign: (audience) => callers.sign(context, audience, actor),
      client: this.credentials && { headers },
    };
    const size = query.id ? MAX_IDS[query.id.isList ? 'listed' : 'repeated'] : sent.length;
    const answers: Answer[] = [];
    for (let start = 0; start < sent.length; start += size) {
      const part = sent.slice(start, start + size);
      for (const answer of await this.ask(part, variables, call)) answers.push(answer);
    }
    let next = 0;
    return ids.map((id, index) => {
      const answer = values[index] === undefined ? null : (answers[next++] ?? null);
      return this.isAboutAnother(id, answer) ? null : answer;
    });
  }

  /** Asked for one id, the service has given another's rows: it reads the two as the same. */
  private isAboutAnother(id: string, answer: Answer): boolean {
    if (!this.isStrict || this.query.id?.isList !== false) return false;
    return answer instanceof Map && answer.size > 0 && !answer.has(id);
  }

  private async ask(ids: readonly unknown[], variables: Fields, call: Call): Promise<Answer[]> {
    const { id, rows } = this.query;
    const template = (this.template ??= await this.compile());
    const isRepeated = id?.isList === false;
    const own = isRepeated ? Object.fromEntries(ids.map((v, at) => [`id${at}`, v])) : id && { ids };
    const result = await this.schema.upstream.service.send(
      { query: fill(template, isRepeated ? ids.length : 1), variables: { ...variables, ...own } },
      call,
    );

    // Only the service knows which of the ids its own scalar cannot hold.
    const mayBeOneId = id && !id.write && !result.data && ids.length > 1;
    if (mayBeOneId && ids.length <= MAX_RETRIED) {
      const alone = await Promise.all(ids.map((value) => this.ask([value], variables, call)));
      return alone.flat();
    }
    if (isRepeated) return ids.map((_, at) => rowsOf(result, rows, `each${at}_`, this.isStrict));
    const answer = rowsOf(result, rows, '', this.isStrict);
    return ids.map(() => answer);
  }

  private async compile(): Promise<Template> {
    const { operation, id } = this.query;
    const whole = {
      ...operation,
      selectionSet: withPageInfo(this.query, await this.schema.best()),
    };
    const { variableDefinitions = [], selectionSet } =
      id?.isList === false ? forEach(whole) : whole;
    return {
      name: operation.name?.value ?? 'UsherFacts',
      declarations: variableDefinitions.map((node) => print(node)),
      selections: selectionSet.selections.map((node) => print(node)).join(' '),
    };
  }
}

function forEach(operation: FactsQuery['operation']): FactsQuery['operation'] {
  const roots = new Set(fieldsIn([operation.selectionSet], {}));
  return visit(operation, {
    Field: (node) => {
      if (!roots.has(node)) return undefined;
      return { ...node, alias: { kind: Kind.NAME, value: `each${EACH}_${keyOf(node)}` } };
    },
    Variable: (node) => {
      if (node.name.value !== 'id') return undefined;
      return { ...node, name: { kind: Kind.NAME, value: `id${EACH}` } };
    },
  });
}

function fill({ name, declarations, selections }: Template, times: number): string {
  const repeat = (text: string): string =>
    text.includes(EACH)
      ? Array.from({ length: times }, (_, at) => text.replaceAll(EACH, String(at))).join(' ')
      : text;
  const parameters = declarations.length > 0 ? `(${declarations.map(repeat).join(' ')})` : '';
  return `query ${name}${parameters} { ${repeat(selections)} }`;
}

/** `prefix` starts the keys of one id's root fields. An error under another's is not this one's. */
function rowsOf(
  { data, errors }: Result,
  path: readonly string[],
  prefix: string,
  isStrict: boolean,
): Answer {
  const isOthers = (key: unknown): boolean => typeof key === 'string' && !key.startsWith(prefix);
  const error = errors.find((reported) => !data || !isOthers(reported.path?.[0]));
  if (error)
    return new Error(`The service answered with an error: ${error.message.slice(0, 1000)}`);

  let objects: unknown[] = [data];
  for (const [index, step] of path.entries()) {
    const next: unknown[] = [];
    for (const object of objects) {
      if (!isFields(object)) return new Error(`Its answer has no object before "${step}".`);
      if (isCutShort(object)) {
        return new Error('Its list was cut short. Ask for a larger page, or filter by $ids.');
      }
      const value = object[index === 0 ? prefix + step : step];
      if (Array.isArray(value)) for (const item of value) next.push(item);
      else next.push(value);
    }
    objects = next.filter((value) => value != null);
    if (isStrict && objects.length < next.length) {
      return new Error(`It gave null for "${step}", and an "unless" rests on its rows.`);
    }
  }
  if (!objects.every(isFields)) return new Error('Its rows are not objects.');
  try {
    return byId(objects, isStrict);
  } catch (cause) {
    // Only an Error is thrown there.
    return cause as Error;
  }
}
