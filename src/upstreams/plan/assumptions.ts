import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  Kind,
  type DirectiveNode,
  type SelectionNode,
} from 'graphql';

/** Coerced, and without a prototype, so that `$constructor` is a name like any other. */
export type Variables = Readonly<Record<string, unknown>>;

export function isCondition({ name }: DirectiveNode): boolean {
  return name.value === 'skip' || name.value === 'include';
}

/** What a plan has taken from its variables. It fits all other variables that agree on that. */
export class Assumptions {
  private readonly conditions = new Map<string, unknown>();
  private readonly presence = new Map<string, boolean>();

  /** Whether `@skip` and `@include` leave a selection in. */
  includes(node: SelectionNode, variables: Variables): boolean {
    if (!node.directives?.length) return true;
    for (const directive of node.directives.filter(isCondition)) {
      const value = directive.arguments?.[0]?.value;
      if (value?.kind === Kind.VARIABLE) {
        this.conditions.set(value.name.value, variables[value.name.value]);
      }
    }
    return (
      getDirectiveValues(GraphQLSkipDirective, node, variables)?.if !== true &&
      getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false
    );
  }

  isSet(name: string, variables: Variables): boolean {
    const isSet = variables[name] !== undefined;
    this.presence.set(name, isSet);
    return isSet;
  }

  holdFor(variables: Variables): boolean {
    for (const [name, value] of this.conditions) {
      if (variables[name] !== value) return false;
    }
    for (const [name, isSet] of this.presence) {
      if ((variables[name] !== undefined) !== isSet) return false;
    }
    return true;
  }
}
