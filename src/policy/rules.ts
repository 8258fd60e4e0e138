import { PLATFORM, type Capability, type Scope } from './policy';

export interface ScopeRule {
  readonly kind: 'scope';
  readonly scope: Scope;
  readonly capability?: Capability;
  readonly owner?: boolean;
  readonly override?: Capability;
}

/** What one guard demands. */
export type Rule =
  | { readonly kind: 'authenticated' }
  | { readonly kind: 'platform'; readonly capability: Capability }
  | { readonly kind: 'self'; readonly override?: Capability }
  | { readonly kind: 'admits'; readonly machines: readonly string[] }
  | ScopeRule;

/** The rule "holds this capability", in the platform or in another scope. */
export function holding(scope: Scope, capability: Capability): Rule {
  return scope.name === PLATFORM
    ? { kind: 'platform', capability }
    : { kind: 'scope', scope, capability };
}

/** A rule in words, to follow "Requires". Names stand in Markdown code spans. */
export function describeRule(rule: Rule): string {
  switch (rule.kind) {
    case 'authenticated':
      return 'being signed in';
    case 'platform':
      return `the platform capability \`${rule.capability.name}\``;
    case 'self':
      return `being the account that it belongs to${describeOverride(rule.override)}`;
    case 'admits':
      return ['being a person', ...rule.machines.map((kind) => `an \`${kind}\``)].join(' or ');
    case 'scope':
      return describeScopeRule(rule) + describeOverride(rule.override);
  }
}

function describeScopeRule({ scope, capability, owner }: ScopeRule): string {
  if (!capability) return owner ? `owning the ${scope.name}` : `belonging to the ${scope.name}`;
  return `the ${scope.name} capability \`${capability.name}\`${owner ? ', as its owner' : ''}`;
}

function describeOverride(override: Capability | undefined): string {
  return override ? ` (or the platform capability \`${override.name}\`)` : '';
}
