import type { GraphQLSchema, NameNode } from 'graphql';
import { formatProblem, type Place, type Problem } from '../../errors/problems';
import type { Policy } from '../../policy/policy';
import type { Supplied } from '../missing-facts';
import type { Vocabulary } from '../vocabulary';

/** What guards may refer to, beside the schema itself. */
export interface Setup {
  readonly policy: Policy;
  readonly vocabulary: Vocabulary;
  readonly supplied: Supplied;
  /** The scopes that supply a default id. */
  readonly defaulted: ReadonlySet<string>;
  readonly locators: ReadonlySet<string>;
}

type NamedNode = { readonly name?: NameNode } | null | undefined;

/** One run of the start-up check, and the problems that it has found. */
export class Inspection {
  // An interface's guard is read once for each type that implements it, but is reported once.
  private readonly found = new Map<string, Problem>();

  constructor(
    readonly schema: GraphQLSchema,
    readonly setup: Setup,
  ) {}

  error(node: NamedNode, code: string, message: string): void {
    this.add({ severity: 'error', code, message, place: placeOf(node) });
  }

  warn(node: NamedNode, code: string, message: string): void {
    this.add({ severity: 'warning', code, message, place: placeOf(node) });
  }

  /** In the order of a reader who goes through the files. */
  get problems(): Problem[] {
    const order = ({ place }: Problem): string => (place ? `${place.file}:${place.line}` : '');
    return [...this.found.values()].sort((a, b) =>
      order(a).localeCompare(order(b), 'en', { numeric: true }),
    );
  }

  private add(problem: Problem): void {
    this.found.set(formatProblem(problem), problem);
  }
}

export function placeOf(node: NamedNode): Place | undefined {
  // A definition starts at its description, but a reader looks for the line with its name.
  const loc = node?.name?.loc;
  return loc && { file: loc.source.name, line: loc.startToken.line };
}
