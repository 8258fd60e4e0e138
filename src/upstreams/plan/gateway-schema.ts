import { isAbstractType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import type { Guard, Plan, TypePlan } from '../../directives/plan';
import type { Upstream } from '../upstream';
import { idAlias } from './reserved-aliases';

/** The schema that clients see, with the guards on its types and the upstream of each root field. */
export class GatewaySchema {
  private readonly aliased = new Map<GraphQLObjectType, TypePlan>();

  constructor(
    readonly schema: GraphQLSchema,
    private readonly plan: Plan,
    readonly upstreams: readonly Upstream[],
  ) {}

  /** Undefined for introspection, and for a field that Usher resolves itself. */
  upstreamOf(root: GraphQLObjectType, fieldName: string): Upstream | undefined {
    return this.upstreams.find(({ rootFields }) => rootFields.has(`${root.name}.${fieldName}`));
  }

  /** Whether a fragment with this type condition applies to an object of a type. */
  covers(condition: string, type: GraphQLObjectType): boolean {
    if (condition === type.name) return true;
    const named = this.schema.getType(condition);
    return isAbstractType(named) && this.schema.isSubType(named, type);
  }

  /**
   * A type's guards, reading their ids under reserved aliases. The other keys of an upstream's
   * object are the client's to choose.
   */
  guardsOf(type: GraphQLObjectType): TypePlan {
    let found = this.aliased.get(type);
    if (!found) this.aliased.set(type, (found = withAliasedIds(this.plan.of(type), type)));
    return found;
  }
}

/** A guard that reads an id from an upstream's object, and the selection that fetches that id. */
interface FetchingGuard extends Guard {
  readonly selection?: string;
}

/** `<alias>: project { id }` for a guard that reads `parent.project.id`. */
export function idSelectionsOf(guards: readonly FetchingGuard[]): string[] {
  return guards.flatMap(({ selection }) => selection ?? []);
}

function withAliasedIds(plan: TypePlan, type: GraphQLObjectType): TypePlan {
  const alias = ({ rule, id, via, coordinate, place }: Guard): FetchingGuard => {
    if (id?.from !== 'parent') return { rule, id, via, coordinate, place, selection: undefined };
    const [first = '', ...rest] = id.keys;
    const key = idAlias(type.name, first);
    const selection = `${key}: ${id.keys.join(' { ')}${' }'.repeat(rest.length)}`;
    return {
      rule,
      id: { from: 'parent', keys: [key, ...rest] },
      via,
      coordinate,
      place,
      selection,
    };
  };
  const fields = [...plan.fields].map(([name, field]) => {
    const inputGuards = [...field.inputGuards].map(([key, all]) => [key, all.map(alias)] as const);
    return [
      name,
      { ...field, guards: field.guards.map(alias), inputGuards: new Map(inputGuards) },
    ] as const;
  });
  return { ...plan, type, guards: plan.guards.map(alias), fields: new Map(fields) };
}
