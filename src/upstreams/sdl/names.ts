import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  visit,
  type DocumentNode,
  type NameNode,
} from 'graphql';
import type { Problem } from '../../errors/problems';
import type { UpstreamConfig } from '../config';
import type { Upstream } from '../upstream';
import { isObjectNode, problemAt, ROOT_TYPES, typesIn } from './nodes';
import { CANONICAL_ROOTS, rootFieldsOf, type Sdl } from './roots';

/** The names that a document claims in the gateway: types, and root fields as `Query.note`. */
export function claimsOf(sdl: Sdl): Map<string, NameNode> {
  // Where the roots are shared, they are extensions, and a type of their name is another.
  const isOwnRoot = (name: string): boolean => sdl.roots !== CANONICAL_ROOTS && sdl.roots.has(name);
  return new Map([
    ...typesIn(sdl.document)
      .filter((type) => isTypeDefinitionNode(type) && !isOwnRoot(type.name.value))
      .map(({ name }) => [name.value, name] as const),
    ...ROOT_TYPES.flatMap((root) =>
      rootFieldsOf(sdl, root).map(({ name }) => [`${root}.${name.value}`, name] as const),
    ),
  ]);
}

/** How the names of what an upstream exposes relate to the gateway's. */
export function namesOf(
  exposed: Sdl,
  ownRoots: Sdl['roots'],
  config: UpstreamConfig,
): Pick<Upstream, 'rootFields' | 'ownNames' | 'exposedNames' | 'origins'> {
  const rootNames = new Map([...exposed.roots].map(([name, root]) => [root, name]));
  const claims = [...claimsOf(exposed)].map(([claim, { value: own }]) => {
    const renamed = renamedClaim(claim, config);
    return { own, shown: renamed.replace(/^\w+(?=\.)/, (root) => rootNames.get(root) ?? root) };
  });
  const roots = [...ownRoots].map(([own, root]) => ({ own, shown: rootNames.get(root) ?? root }));
  const renamed = [...claims, ...roots].filter(({ own, shown }) => shown.split('.').at(-1) !== own);
  const isField = ({ shown }: { shown: string }): boolean => shown.includes('.');
  return {
    rootFields: new Set(claims.filter(isField).map(({ shown }) => shown)),
    ownNames: new Map(renamed.map(({ own, shown }) => [shown, own])),
    exposedNames: new Map(renamed.filter((n) => !isField(n)).map(({ own, shown }) => [own, shown])),
    origins: new Map(
      claims.map(({ own, shown }) => [shown, `${own} of the upstream "${config.name}"`]),
    ),
  };
}

/** A claim under the name that `rename` gives it. */
function renamedClaim(claim: string, { rename }: UpstreamConfig): string {
  const given = Object.hasOwn(rename, claim) ? rename[claim] : undefined;
  return given === undefined ? claim : claim.replace(/\w+$/, given);
}

export function applyRenames({ document, roots }: Sdl, { rename }: UpstreamConfig): DocumentNode {
  const names = new Map(Object.entries(rename));
  if (names.size === 0) return document;
  const renamed = <Node extends { name: NameNode }>(node: Node, prefix = ''): Node => {
    const value = names.get(prefix + node.name.value);
    return value === undefined ? node : { ...node, name: { ...node.name, value } };
  };
  return visit(document, {
    leave(node) {
      if (isObjectNode(node) && roots.has(node.name.value)) {
        const fields = node.fields?.map((field) =>
          renamed(field, `${roots.get(node.name.value)}.`),
        );
        return { ...node, fields };
      }
      const isType = isTypeDefinitionNode(node) || isTypeExtensionNode(node);
      return isType || node.kind === Kind.NAMED_TYPE ? renamed(node) : undefined;
    },
  });
}

/** Who has which name in the gateway's schema. */
export class Names {
  private readonly holders = new Map<string, string>();

  constructor(builtIn: readonly DocumentNode[]) {
    const claims = builtIn.flatMap((document) => [
      ...claimsOf({ document, roots: CANONICAL_ROOTS }).keys(),
    ]);
    for (const claim of [...ROOT_TYPES, ...claims]) this.holders.set(claim, 'Usher itself');
  }

  /** Gives an upstream the names of a document that is not yet renamed, unless they are taken. */
  claim(sdl: Sdl, config: UpstreamConfig): Problem[] {
    return [...claimsOf(sdl)].flatMap(([own, name]) => {
      const claim = renamedClaim(own, config);
      const holder = this.holders.get(claim);
      if (holder === undefined) {
        this.holders.set(claim, `the upstream "${config.name}"`);
        return [];
      }
      const message =
        `The name ${claim} is taken by ${holder}. Give the upstream "${config.name}" another in ` +
        `usher.yml, as in rename: { ${own}: ${suggestName(own, config)} }.`;
      return [problemAt(name, 'NAME_CLASH', message)];
    });
  }
}

function suggestName(claim: string, { name }: UpstreamConfig): string {
  const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const prefix = name.replaceAll('-', '_');
  const [, field] = claim.split('.');
  return field === undefined ? capitalize(prefix) + claim : prefix + capitalize(field);
}
