import type { Check } from '../gates';
import type { Model } from '../model';
import { routesIn, type RouteFinder } from '../routes';
import { passes, type Situation } from '../situation';

/** The kinds of people that a policy tells apart, each with one role at most in one scope. */
export class Audience {
  private readonly people: readonly Situation[];
  private readonly routes = new Map<Situation, RouteFinder>();

  constructor(private readonly model: Model) {
    const { platform, scopes } = model.policy;
    const stranger: Situation['standingAt'] = () => ({});
    const members = [...scopes.values()].flatMap((scope) =>
      [...scope.ranks.keys()].map(
        (role): Situation['standingAt'] =>
          ({ rule }) =>
            rule.kind === 'scope' && rule.scope === scope ? { roles: [role] } : {},
      ),
    );
    const ranks = [[], ...[...platform.ranks.keys()].map((role) => [role])];
    this.people = [
      { caller: 'signedOut', platformRoles: [], standingAt: stranger },
      ...ranks.flatMap((platformRoles) =>
        [stranger, ...members].map((standingAt): Situation => ({
          caller: 'user',
          platformRoles,
          standingAt,
        })),
      ),
    ];
  }

  /** Those who can reach a field, written `Type.field`, and pass its guards. */
  of(name: string): Situation[] {
    const field = this.model.fields.get(name);
    if (!field) return [];
    return whoPasses(this.people, field.call.checks).filter((person) => {
      const routeTo = this.routes.get(person) ?? routesIn(this.model, person);
      this.routes.set(person, routeTo);
      return routeTo(field) !== undefined;
    });
  }
}

export function whoPasses(people: readonly Situation[], checks: readonly Check[]): Situation[] {
  return people.filter((person) => passes(person, checks, false));
}

export function refusesSome(people: readonly Situation[], checks: readonly Check[]): boolean {
  return people.some((person) => !passes(person, checks, false));
}
