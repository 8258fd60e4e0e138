import type { Check, FieldGates, Gate } from './gates';
import type { Model } from './model';
import { passes, type Situation } from './situation';

/** The fields that lead from the start of an operation to an object. */
export interface Route {
  readonly steps: readonly Gate[];
  /** Whether its root field admits agents. */
  readonly admitsAgents: boolean;
}

/** Finds a shortest route to a field that is open to the caller, if there is one. */
export type RouteFinder = (field: FieldGates) => Route | undefined;

/** Without a situation, every guard is taken to pass. */
export function routesIn(model: Model, situation?: Situation): RouteFinder {
  const isOpen = (checks: readonly Check[], { admitsAgents }: Route): boolean =>
    !situation || passes(situation, checks, admitsAgents);

  const fields = [...model.fields.values()].filter(({ results }) => results.size > 0);
  const byType = new Map<string, FieldGates[]>();
  for (const field of fields) {
    byType.set(field.type.name, [...(byType.get(field.type.name) ?? []), field]);
  }

  /** By type, the routes from those root fields that do, or do not, admit agents. */
  function search(admitsAgents: boolean): Map<string, Route> {
    const found = new Map<string, Route>();
    const follow = ({ results }: FieldGates, route: Route): void => {
      for (const [type, gate] of results) {
        if (found.has(type) || !isOpen(gate.checks, route)) continue;
        found.set(type, { admitsAgents, steps: [...route.steps, gate] });
      }
    };
    for (const field of fields) {
      const start = startAt(field);
      if (start?.admitsAgents === admitsAgents) follow(field, start);
    }
    // A Map's iterator also visits what is added meanwhile.
    for (const [type, route] of found) {
      for (const field of byType.get(type) ?? []) follow(field, route);
    }
    return found;
  }

  const searches = [search(true), search(false)];
  return (field) => {
    const routes = [startAt(field), ...searches.map((found) => found.get(field.type.name))]
      .filter((route) => route !== undefined)
      .sort((a, b) => a.steps.length - b.steps.length);
    // An agent can do most under a root field that admits it, however long the way.
    const admitting = situation?.caller === 'agent' && routes.find((route) => route.admitsAgents);
    return admitting || routes[0];
  };
}

function startAt(field: FieldGates): Route | undefined {
  return isEntry(field) ? { steps: [], admitsAgents: field.admits.includes('agent') } : undefined;
}

/** Whether it needs no route. Federation serves a type with `@key` through a field of its own. */
export function isEntry({ isRoot, type }: FieldGates): boolean {
  const directives = [type.astNode, ...type.extensionASTNodes].flatMap((n) => n?.directives ?? []);
  return isRoot || directives.some(({ name }) => name.value === 'key');
}

/** A type, and the types below it, for as long as the route is all that guards them. */
export function typesOpenedWith(model: Model, type: string): string[] {
  const [visited, opened] = [new Set([type]), new Set<string>()];
  for (const name of visited) {
    for (const { type: holder, call, results } of model.fields.values()) {
      if (holder.name !== name || call.checks.length > 0) continue;
      opened.add(name);
      for (const next of results.keys()) visited.add(next);
    }
  }
  return [...opened];
}
