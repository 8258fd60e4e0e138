import { didYouMean } from '../../errors/wording';
import { describeUndefined, type Capability, type Scope } from '../../policy/policy';
import { missingFacts } from '../missing-facts';
import type { Guard } from '../plan';
import type { Annotation } from './annotations';
import { explicitIdPath, impliedIdPath, type Site } from './id-paths';
import { placeOf, type Inspection } from './inspection';

/**
 * Turns the guard directives among some annotations into guards. A faulty one is reported and
 * still yields a guard, so that one mistake does not also show as a field without a rule.
 */
export function readGuards(
  inspection: Inspection,
  annotations: readonly Annotation[],
  site: Site,
): Guard[] {
  return annotations.flatMap((annotation) => {
    const demand = readDemand(inspection, annotation, site);
    if (!demand) return [];
    // Spelt out, since V8 gives each spread copy a shape of its own, and then reads guards slowly.
    const { rule, id, via } = demand;
    return [{ rule, id, via, coordinate: annotation.coordinate, place: placeOf(annotation.node) }];
  });
}

type Demand = Pick<Guard, 'rule' | 'id' | 'via'>;

function readDemand(inspection: Inspection, annotation: Annotation, site: Site): Demand | null {
  const { meaning, args } = annotation;
  const { platform } = inspection.setup.policy;
  const capabilityAt = (scope: Scope, argument: string): Capability | undefined => {
    const name = args.get(argument);
    return name === undefined ? undefined : findCapability(inspection, annotation, scope, name);
  };

  switch (meaning) {
    case 'public':
    case 'guardedByParent':
    case 'admits':
    case 'omitDenied':
      return null;
    case 'authenticated':
      return { rule: { kind: 'authenticated' } };
    case 'requires': {
      const name = args.get('capability') ?? '';
      const capability = findCapability(inspection, annotation, platform, name);
      return { rule: { kind: 'platform', capability } };
    }
    case 'owner':
      return {
        rule: { kind: 'self', override: capabilityAt(platform, 'override') },
        id: explicitIdPath(inspection, annotation, site, args.get('id') ?? ''),
      };
    default: {
      checkLoaders(inspection, annotation, meaning);
      const path = args.get('id');
      return {
        rule: {
          kind: 'scope',
          scope: meaning,
          capability: capabilityAt(meaning, 'capability'),
          owner: annotation.owner,
          override: capabilityAt(platform, 'override'),
        },
        id:
          path === undefined
            ? impliedIdPath(inspection, annotation, site, meaning)
            : explicitIdPath(inspection, annotation, site, path),
        via: args.get('via'),
      };
    }
  }
}

function findCapability(
  inspection: Inspection,
  { node, coordinate }: Annotation,
  scope: Scope,
  name: string,
): Capability {
  const capability = scope.capabilities.get(name);
  if (capability) return capability;

  const { policy, vocabulary } = inspection.setup;
  const home = [policy.platform, ...policy.scopes.values()].find((s) => s.capabilities.has(name));
  if (home) {
    const directive = vocabulary.nameOf(home === policy.platform ? 'requires' : home);
    inspection.error(
      node,
      'WRONG_SCOPE',
      `${coordinate}: "${name}" is a ${home.name} capability, but a ${scope.name} capability ` +
        `belongs here (RBAC_UNDEFINED_ACTION). To demand it, use @${directive}.`,
    );
  } else {
    inspection.error(
      node,
      'RBAC_UNDEFINED_ACTION',
      `${coordinate}: ${describeUndefined(scope, name)} Correct the name, or grant it to a role.`,
    );
  }
  return { name, scope: scope.name, holders: new Set(), grantedBy: new Set(), heldByOwner: false };
}

function checkLoaders(
  inspection: Inspection,
  { node, coordinate, args }: Annotation,
  scope: Scope,
): void {
  const { supplied, locators } = inspection.setup;
  for (const { option, scope: name } of missingFacts(scope, supplied)) {
    const what =
      option === 'objects' ? `what links and flags a ${name} has` : `who belongs to a ${name}`;
    inspection.error(
      node,
      option === 'objects' ? 'MISSING_OBJECTS' : 'MISSING_MEMBERSHIPS',
      `${coordinate}: nothing says ${what}. Add "${name}" to "${option}".`,
    );
  }
  const via = args.get('via');
  if (via !== undefined && !locators.has(via)) {
    inspection.error(
      node,
      'UNKNOWN_LOCATOR',
      `${coordinate}: there is no locator "${via}". Add it to "locators".${didYouMean(via, locators)}`,
    );
  }
}
