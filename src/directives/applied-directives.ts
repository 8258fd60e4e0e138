import { Kind, print, valueFromASTUntyped, type ConstDirectiveNode, type NameNode } from 'graphql';
import { describeValue } from '../errors/wording';

interface Definition {
  readonly name?: NameNode;
  readonly directives?: readonly ConstDirectiveNode[];
}

/** A schema, or anything in one that can carry a directive. */
export interface SchemaElement {
  readonly astNode?: Definition | null;
  readonly extensionASTNodes?: readonly Definition[];
  readonly extensions?: Readonly<Record<string, unknown>> | null;
}

export interface AppliedArgument {
  readonly name: string;
  readonly value: unknown;
  /** As its author wrote it, for messages. */
  readonly text: string;
}

/** One use of a directive, in SDL or in `extensions.directives`. */
export interface AppliedDirective {
  /** In extensions, it has the location of the element's own name, if that has one. */
  readonly name: NameNode;
  readonly args: readonly AppliedArgument[];
  /** What extensions hold in the place of an object of arguments. */
  readonly misfit?: string;
}

/** Pothos writes each directive into both places, and it then counts once. */
export function directivesOn(element: SchemaElement): AppliedDirective[] {
  const inSdl = directivesInSdl(element);
  const others = directivesInExtensions(element).filter(
    (directive) => !inSdl.some((other) => isSame(directive, other)),
  );
  return [...inSdl, ...others];
}

export function directivesInSdl({ astNode, extensionASTNodes }: SchemaElement): AppliedDirective[] {
  return [astNode, ...(extensionASTNodes ?? [])]
    .flatMap((definition) => definition?.directives ?? [])
    .map(({ name, arguments: written = [] }) => ({
      name,
      args: written.map((argument) => ({
        name: argument.name.value,
        value: valueFromASTUntyped(argument.value),
        text: print(argument),
      })),
    }));
}

export function directivesInExtensions(element: SchemaElement): AppliedDirective[] {
  return (usesIn(element) ?? []).map(([value, args]) => {
    const name: NameNode = { kind: Kind.NAME, value, loc: element.astNode?.name?.loc };
    if (!isRecord(args)) return { name, args: [], misfit: describeValue(args) };
    return { name, args: Object.entries(args).map(toArgument) };
  });
}

export function hasReadableExtensions(element: SchemaElement): boolean {
  return usesIn(element) !== undefined;
}

type Use = readonly [name: string, args: unknown];

/** graphql-tools has two forms: `[{ name, args }]`, and `{ name: args }` or `{ name: [args] }`. */
function usesIn({ extensions }: SchemaElement): Use[] | undefined {
  const given = extensions?.directives ?? [];
  if (Array.isArray(given)) {
    return given.every(isListedUse) ? given.map(({ name, args }) => [name, args ?? {}]) : undefined;
  }
  if (!isRecord(given)) return undefined;
  return Object.entries(given).flatMap(([name, value]) => {
    const repeats: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value];
    return repeats.map((args): Use => [name, args]);
  });
}

/** Under any other key, a guard's arguments would be lost, and it would demand less. */
function isListedUse(entry: unknown): entry is { name: string; args?: unknown } {
  return (
    isRecord(entry) &&
    typeof entry.name === 'string' &&
    Object.keys(entry).every((key) => key === 'name' || key === 'args')
  );
}

/** A Map, a promise or a list would pass for an object that holds nothing. */
function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function toArgument([name, value]: [string, unknown]): AppliedArgument {
  return { name, value, text: `${name}: ${describeValue(value)}` };
}

function isSame(a: AppliedDirective, b: AppliedDirective): boolean {
  return (
    a.name.value === b.name.value &&
    a.misfit === b.misfit &&
    a.args.length === b.args.length &&
    a.args.every(({ name, value }) =>
      b.args.some((arg) => arg.name === name && arg.value === value),
    )
  );
}
