import type { Scope } from '../../policy/policy';
import { asksAbout } from '../columns';
import type { Check } from '../gates';
import type { Model } from '../model';
import { routesIn, type RouteFinder } from '../routes';
import { bestSituation, passes, type Situation, type Standing } from '../situation';

/** The kinds of people that a policy tells apart, each with one role and one flag at most. */
export class Audience {
  private readonly people: readonly Situation[];
  private readonly routes = new Map<Situation, RouteFinder>();

  constructor(private readonly model: Model) {
    const { platform, scopes } = model.policy;
    const stranger: Situation['standingAt'] = () => ({});
    const inEachScope = (standingsIn: (scope: Scope) => Standing[]): Situation['standingAt'][] =>
      [...scopes.values()].flatMap((scope) =>
        standingsIn(scope).map(
          (standing): Situation['standingAt'] =>
            (check) =>
              asksAbout(scope, check) ? standing : {},
        ),
      );
    const ranks = [[], ...[...platform.ranks.keys()].map((role) => [role])];
    this.people = [
      bestSituation(model.policy, 'signedOut'),
      ...[stranger, ...inEachScope(flagged)].map((standingAt): Situation => ({
        caller: 'signedOut',
        platformRoles: [],
        standingAt,
      })),
      ...ranks.flatMap((platformRoles) =>
        [stranger, ...inEachScope(standings)].map((standingAt): Situation => ({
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

function flagged({ flags }: Scope): Standing[] {
  return [...flags].map((flag) => ({ flags: [flag] }));
}

/** No role or one, on the object or behind one of its links; and each with no flag or one. */
function standings(scope: Scope): Standing[] {
  const membersOf = ({ ranks }: Scope): Standing[] =>
    [...ranks.keys()].map((role) => ({ roles: [role] }));
  const linked = [...scope.links].flatMap(([link, target]) =>
    membersOf(target).map((member) => ({ links: { [link]: [member] } })),
  );
  const members = [...membersOf(scope), ...linked];
  return [
    ...members,
    ...flagged(scope).flatMap((flag) => [flag, ...members.map((one) => ({ ...one, ...flag }))]),
  ];
}

export function whoPasses(people: readonly Situation[], checks: readonly Check[]): Situation[] {
  return people.filter((person) => passes(person, checks, false));
}

export function refusesSome(people: readonly Situation[], checks: readonly Check[]): boolean {
  return people.some((person) => !passes(person, checks, false));
}
