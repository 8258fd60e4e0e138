import { didYouMean } from '../../errors/wording';
import { directivesOn, type AppliedDirective, type SchemaElement } from '../applied-directives';
import type { Meaning } from '../vocabulary';
import type { Inspection } from './inspection';

/** One use of one of Usher's directives. */
export interface Annotation {
  readonly meaning: Meaning;
  readonly node: AppliedDirective;
  readonly coordinate: string;
  /** Its string arguments. */
  readonly args: ReadonlyMap<string, string>;
  readonly owner: boolean;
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
  return directivesOn(element).flatMap((node) => {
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

// graphql-js does not check the values of a directive's arguments, in SDL or in extensions.
function readAnnotation(
  inspection: Inspection,
  meaning: Meaning,
  node: AppliedDirective,
  coordinate: string,
): Annotation {
  const parameters: string[] = PARAMETERS[typeof meaning === 'string' ? meaning : 'scope'];
  const args = new Map<string, string>();
  let owner = false;
  if (node.misfit !== undefined) {
    inspection.error(
      node,
      'INVALID_GUARD',
      `${coordinate}: @${node.name.value} needs an object of arguments, but got ${node.misfit}. ` +
        'Give it {} for none.',
    );
  }
  for (const { name, value, text } of node.args) {
    const expected = name === 'owner' ? 'boolean' : 'string';
    if (!parameters.includes(name) || typeof value !== expected) {
      const advice = parameters.includes(name) ? `Give it a ${expected}.` : 'Remove it.';
      inspection.error(
        node,
        'INVALID_GUARD',
        `${coordinate}: @${node.name.value} cannot take "${text}". ${advice}`,
      );
    } else if (typeof value === 'string') {
      args.set(name, value);
    } else {
      owner = value === true;
    }
  }
  return { meaning, node, coordinate, args, owner };
}
