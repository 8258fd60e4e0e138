import { valueFromASTUntyped, type DirectiveNode } from 'graphql';
import { z } from 'zod';
import { placeOf } from '../../directives/check/inspection';
import { CheckError } from '../../errors/problems';

const linkShape = z.object({
  url: z.string(),
  as: z.string().optional(),
  import: z
    .array(z.union([z.string(), z.object({ name: z.string(), as: z.string().optional() })]))
    .default([]),
});

/** The directives that one `@link` brings into a subgraph. */
export interface Link {
  readonly isFederation: boolean;
  /** What the linked specification calls a directive of the subgraph, if it is one of its own. */
  readonly originalOf: (name: string) => string | undefined;
}

/** Federation 1 has no `@link`, and imports all of its directives. */
export const FEDERATION_1: Link = {
  isFederation: true,
  originalOf: (name) =>
    ['key', 'requires', 'provides', 'external', 'extends', 'tag'].find((own) => own === name),
};

export function readLink(node: DirectiveNode): Link {
  const { data } = linkShape.safeParse(argumentsOf(node));
  if (!data) {
    throw invalid(node, 'Expected @link(url: "…", import: ["@key", { name: "@…", as: "@…" }]).');
  }
  const specification = /([^/]+?)(\/v\d+\.\d+)?\/*$/.exec(data.url)?.[1];
  const prefix = data.as ?? specification;
  const imports = data.import.map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
  return {
    isFederation: data.url.includes('/federation/'),
    originalOf(local) {
      if (local === prefix) return specification;
      if (local.startsWith(`${prefix}__`)) return local.slice(`${prefix}__`.length);
      return imports.find(({ name, as = name }) => as === `@${local}`)?.name.slice(1);
    },
  };
}

export function argumentsOf({ arguments: given = [] }: DirectiveNode): Record<string, unknown> {
  return Object.fromEntries(
    given.map(({ name, value }) => [name.value, valueFromASTUntyped(value)]),
  );
}

export function invalid(node: DirectiveNode, message: string): CheckError {
  return new CheckError([
    { severity: 'error', code: 'INVALID_SDL', message, place: placeOf(node) },
  ]);
}
