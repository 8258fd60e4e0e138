import { Kind, specifiedDirectives, visit, type DocumentNode } from 'graphql';
import { isOwnOmitDenied } from '../../directives/omission';
import { FIXED } from '../../directives/vocabulary';
import type { Problem } from '../../errors/problems';
import { problemAt } from './nodes';

export function isUsherDirective(name: string): boolean {
  return FIXED.some((fixed) => fixed === name) || name.endsWith('Capability');
}

/** Whether the directive says who may use its field. The others only modify what a rule does. */
export function isRuleDirective(name: string): boolean {
  return isUsherDirective(name) && name !== 'admits' && name !== 'omitDenied';
}

/** A service's own `@omitDenied` must not be taken for Usher's. Without it, no less is denied. */
export function dropOwnOmitDenied(document: DocumentNode): DocumentNode {
  if (!document.definitions.some(isOwnOmitDenied)) return document;
  return visit(document, {
    DirectiveDefinition: (node) => (isOwnOmitDenied(node) ? null : undefined),
    Directive: ({ name }) => (name.value === 'omitDenied' ? null : undefined),
  });
}

/**
 * Leaves out the directives that the service declares for itself, so that no client can send one.
 * The uses of Usher's stay even if the file declares them: dropping a guard would open its field.
 */
export function dropOwnDirectives(document: DocumentNode): DocumentNode {
  const own = document.definitions
    .filter((node) => node.kind === Kind.DIRECTIVE_DEFINITION)
    .map(({ name }) => name.value)
    .filter((name) => !isUsherDirective(name))
    .filter((name) => !specifiedDirectives.some((specified) => specified.name === name));
  return visit(document, {
    DirectiveDefinition: () => null,
    Directive: ({ name }) => (own.includes(name.value) ? null : undefined),
  });
}

/** Usher declares its own. The uses stay: dropping a guard would open its field. */
export function dropUsherDefinitions(document: DocumentNode): DocumentNode {
  const definitions = document.definitions.filter(
    (node) => node.kind !== Kind.DIRECTIVE_DEFINITION || !isUsherDirective(node.name.value),
  );
  return { ...document, definitions };
}

export function checkSourcePaths(document: DocumentNode): Problem[] {
  const problems: Problem[] = [];
  visit(document, {
    Directive({ name, arguments: given = [] }) {
      if (!isUsherDirective(name.value)) return;
      const path = given.find((argument) => argument.name.value === 'id')?.value;
      if (path?.kind !== Kind.STRING || !path.value.startsWith('source.')) return;
      const message =
        `@${name.value}: id "${path.value}" cannot exist. An upstream's object has only its ` +
        'fields. List the field in this file, and write "parent.…".';
      problems.push(problemAt(name, 'INVALID_ID_PATH', message));
    },
  });
  return problems;
}
