import { print, valueFromASTUntyped, type ConstDirectiveNode } from 'graphql';
import { didYouMean } from '../../errors/wording';
import type { Meaning } from '../vocabulary';
import type { Inspection } from './inspection';

/** One use of one of Usher's directives. */
export interface Annotation {
  readonly meaning: Meaning;
  readonly node: ConstDirectiveNode;
  readonly coordinate: string;
  /** Its string arguments. */
  readonly args: ReadonlyMap<string, string>;
  readonly owner: boolean;
}

interface Annotated {
  readonly directives?: readonly ConstDirectiveNode[];
}

interface SchemaElement {
  readonly astNode?: Annotated | null;
  readonly extensionASTNodes?: readonly Annotated[];
}

const PARAMETERS = {
  requires: ['capability'],
  owner: ['id', 'override'],
  admits: ['kind'],
  authenticated: [],
  public: [],
  guardedByParent: [],
  omitDenied: [],
  scope: ['capability', 'owner', 'id', 'via', 'override'],
};

export function annotationsOn(
  inspection: Inspection,
  element: SchemaElement,
  coordinate: string,
): Annotation[] {
  const { meanings } = inspection.setup.vocabulary;
  return [element.astNode, ...(element.extensionASTNodes ?? [])]
    .flatMap((definition) => definition?.directives ?? [])
    .flatMap((node) => {
      const name = node.name.value;
      const meaning = meanings.get(name);
      if (meaning) return [readAnnotation(inspection, meaning, node, coordinate)];
      // It looks like a guard, so ignoring it would leave the field open by surprise.
      if (name.endsWith('Capability')) {
        inspection.error(
          node,
          'UNKNOWN_SCOPE',
          `${coordinate}: @${name} belongs to no scope of the policy, so it would guard nothing. ` +
            `Add the scope, or remove the directive.${didYouMean(name, meanings.keys())}`,
        );
      }
      return [];
    });
}

// graphql-js does not check the values of a directive's arguments in SDL.
function readAnnotation(
  inspection: Inspection,
  meaning: Meaning,
  node: ConstDirectiveNode,
  coordinate: string,
): Annotation {
  const parameters: string[] = PARAMETERS[typeof meaning === 'string' ? meaning : 'scope'];
  const args = new Map<string, string>();
  let owner = false;
  for (const argument of node.arguments ?? []) {
    const name = argument.name.value;
    const value = valueFromASTUntyped(argument.value);
    const expected = name === 'owner' ? 'boolean' : 'string';
    if (!parameters.includes(name) || typeof value !== expected) {
      const advice = parameters.includes(name) ? `Give it a ${expected}.` : 'Remove it.';
      inspection.error(
        node,
        'INVALID_GUARD',
        `${coordinate}: @${node.name.value} cannot take "${print(argument)}". ${advice}`,
      );
    } else if (typeof value === 'string') {
      args.set(name, value);
    } else {
      owner = value === true;
    }
  }
  return { meaning, node, coordinate, args, owner };
}
