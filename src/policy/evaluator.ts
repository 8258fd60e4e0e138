import type { Role, Scope, Term } from './policy';
import { leavesOf } from './terms';

/** One object, with the caller's own membership and the objects that it links to. */
export interface GraphNode {
  readonly scope: Scope;
  readonly id: string;
  /** Nobody has a role on an object that does not exist. */
  readonly exists: boolean;
  /** The roles that the caller's membership gives. */
  readonly roles: readonly string[];
  readonly flags: readonly string[];
  readonly links: ReadonlyMap<string, readonly GraphNode[]>;
}

/** Why a term holds: each part is a role on an object, a flag of one, or a platform role. */
export type Evidence = readonly (
  | Goal
  | { readonly kind: 'flag'; readonly name: string; readonly node: GraphNode }
  | { readonly kind: 'platform'; readonly name: string }
)[];

/** Whether the caller has one role on one object. */
export interface Goal {
  readonly kind: 'role';
  readonly role: Role;
  readonly node: GraphNode;
  /** Set if they have it. It is empty where their membership gives it. */
  because?: Evidence;
  /** Set if they would have it but for an `unless`. */
  stoppedBy?: Evidence;
  isSettled: boolean;
}

/**
 * Works out one caller's roles, as the least set that the policy's terms allow: so a cycle in the
 * data grants nothing by itself. Each role on each object is settled once, however many paths lead
 * there. It loads nothing, and its answers depend on its arguments alone.
 */
export class Evaluator {
  private readonly goals = new Map<GraphNode, Map<Role, Goal>>();
  /** Inside an `unless` every role counts for guests too, so signing out lifts nothing. */
  private readonly insideUnless: Evaluator;

  constructor(
    private readonly platformRoles: readonly string[],
    private readonly isGuest = false,
  ) {
    this.insideUnless = isGuest ? new Evaluator([]) : this;
  }

  settled(role: Role, node: GraphNode): Goal {
    const goal = this.goal(role, node);
    if (!goal.isSettled) this.settle(goal);
    return goal;
  }

  /** Why one of an `unless`'s terms holds, if one does. */
  objection(terms: readonly Term[], node: GraphNode): Evidence | undefined {
    const { insideUnless } = this;
    return insideUnless.any(terms, node, (role, on) => insideUnless.settled(role, on));
  }

  /** The goals that a goal's own terms name. */
  premises({ role, node }: Goal): Goal[] {
    if (!this.isPossible(role, node)) return [];
    return leavesOf(role.grounds).flatMap((term) => {
      if (term.kind === 'role') return [this.goal(term.role, node)];
      if (term.kind !== 'link') return [];
      return (node.links.get(term.link) ?? []).map((target) => this.goal(term.role, target));
    });
  }

  /** Starts with every open goal false, and tries each again whenever a premise has become true. */
  private settle(first: Goal): void {
    const dependents = new Map<Goal, Goal[]>([[first, []]]);
    // A Map's and a Set's iterators also visit what is added meanwhile.
    for (const [goal] of dependents) {
      for (const premise of this.premises(goal)) {
        if (premise.isSettled) continue;
        if (!dependents.get(premise)?.push(goal)) dependents.set(premise, [goal]);
      }
    }
    const open = new Map(dependents);
    const due = new Set([...open.keys()].reverse());
    for (const goal of due) {
      due.delete(goal);
      if (!this.attempt(goal)) continue;
      for (const dependent of open.get(goal) ?? []) due.add(dependent);
      open.delete(goal);
    }
    for (const [goal] of dependents) goal.isSettled = true;
  }

  /** An `unless` never rests on the role that it takes away, so it can be settled on the spot. */
  private attempt(goal: Goal): boolean {
    const { role, node } = goal;
    if (goal.because || goal.stoppedBy || !this.isPossible(role, node)) return !!goal.because;
    const because = node.roles.includes(role.name)
      ? []
      : this.any(role.grounds, node, (premise, on) => this.goal(premise, on));
    if (!because) return false;
    goal.stoppedBy = this.objection(role.unless, node);
    if (!goal.stoppedBy) goal.because = because;
    return !goal.stoppedBy;
  }

  private any(terms: readonly Term[], node: GraphNode, find: Finder): Evidence | undefined {
    for (const term of terms) {
      const evidence = this.evidenceFor(term, node, find);
      if (evidence) return evidence;
    }
    return undefined;
  }

  private evidenceFor(term: Term, node: GraphNode, find: Finder): Evidence | undefined {
    switch (term.kind) {
      case 'flag':
        return node.flags.includes(term.name) ? [{ ...term, node }] : undefined;
      case 'platform': {
        const name = this.platformRoles.find((held) => term.role.givenBy.has(held));
        return name === undefined ? undefined : [{ kind: 'platform', name }];
      }
      case 'all': {
        const parts = term.terms.map((part) => this.evidenceFor(part, node, find));
        return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
      }
      default:
        for (const target of term.kind === 'role' ? [node] : (node.links.get(term.link) ?? [])) {
          const goal = find(term.role, target);
          if (goal.because) return [goal];
        }
        return undefined;
    }
  }

  private isPossible(role: Role, node: GraphNode): boolean {
    return node.exists && (!this.isGuest || role.guests);
  }

  private goal(role: Role, node: GraphNode): Goal {
    let byRole = this.goals.get(node);
    if (!byRole) this.goals.set(node, (byRole = new Map<Role, Goal>()));
    let goal = byRole.get(role);
    if (!goal) byRole.set(role, (goal = { kind: 'role', role, node, isSettled: false }));
    return goal;
  }
}

type Finder = (role: Role, node: GraphNode) => Goal;
