import { InvalidArgumentError } from 'commander';
import { SetupError } from '../errors/setup-error';
import { collectNames } from './policy-tool';

/** A scope or a link, with the id of the object that it stands for. */
interface Step {
  readonly name: string;
  readonly id?: string;
}

/** Some names, said of the object at the end of a path such as `doc:7.folder`. */
export interface Statement {
  readonly path: readonly Step[];
  readonly names: readonly string[];
}

export function collectStatements(text: string, earlier: readonly Statement[] = []): Statement[] {
  const [, path, names] = /^(\w+(?::[^.=]+)?(?:\.\w+(?::[^.=]+)?)*)=(.+)$/.exec(text) ?? [];
  if (!path || !names) {
    throw new InvalidArgumentError(
      'Expected a scope, "=" and a name. Links follow it: doc.folder.',
    );
  }
  const steps = path.split('.').map((step) => {
    const [name = '', id] = step.split(/:(.*)/);
    return { name, id };
  });
  return [...earlier, { path: steps, names: collectNames(names) }];
}

export interface StatedObject {
  id?: string;
  readonly roles: string[];
  readonly flags: string[];
  readonly links: Record<string, StatedObject[]>;
}

/** By scope, the object that the statements describe, with those that it links to. */
export function objectsOf(
  statements: Readonly<Record<'roles' | 'flags', readonly Statement[]>>,
): Map<string, StatedObject> {
  const roots = new Map<string, StatedObject>();
  for (const key of ['roles', 'flags'] as const) {
    for (const { path, names } of statements[key]) {
      let object: StatedObject | undefined;
      for (const step of path) object = object ? linked(object, step) : root(roots, step);
      object?.[key].push(...names);
    }
  }
  return roots;
}

/** A scope has one object, so its id need be given only once. */
function root(roots: Map<string, StatedObject>, { name, id }: Step): StatedObject {
  const object = roots.get(name) ?? blank(id);
  if (id !== undefined && (object.id ??= id) !== id) {
    throw new SetupError(`The ${name} has two ids: "${object.id}" and "${id}". Give it one.`);
  }
  roots.set(name, object);
  return object;
}

/** A link leads to one object for each id, and to one more without an id. */
function linked({ links }: StatedObject, { name, id }: Step): StatedObject {
  const targets = (Object.hasOwn(links, name) && links[name]) || [];
  const object = targets.find((target) => target.id === id) ?? blank(id);
  links[name] = [...new Set([...targets, object])];
  return object;
}

function blank(id: string | undefined): StatedObject {
  return { id, roles: [], flags: [], links: {} };
}
