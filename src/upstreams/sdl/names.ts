import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  visit,
  type DocumentNode,
  type NameNode,
} from 'graphql';
import type { Problem } from '../../errors/problems';
import type { UpstreamConfig } from '../upstream';
import { fieldsOf, isObjectNode, problemAt, ROOT_TYPES, typesIn } from './nodes';

/** The names that a document claims in the gateway: types, and root fields as `Query.note`. */
export function claimsOf(document: DocumentNode): Map<string, NameNode> {
  return new Map([
    ...typesIn(document)
      .filter(isTypeDefinitionNode)
      .map(({ name }) => [name.value, name] as const),
    ...ROOT_TYPES.flatMap((root) =>
      fieldsOf(document, root).map(({ name }) => [`${root}.${name.value}`, name] as const),
    ),
  ]);
}

/** A claim under the name that `rename` gives it. */
export function renamedClaim(claim: string, { rename }: UpstreamConfig): string {
  const given = new Map(Object.entries(rename)).get(claim);
  return given === undefined ? claim : claim.replace(/\w+$/, given);
}

export function applyRenames(document: DocumentNode, { rename }: UpstreamConfig): DocumentNode {
  const names = new Map(Object.entries(rename));
  const renamed = <Node extends { name: NameNode }>(node: Node, prefix = ''): Node => {
    const value = names.get(prefix + node.name.value);
    return value === undefined ? node : { ...node, name: { ...node.name, value } };
  };
  return visit(document, {
    leave(node) {
      if (isObjectNode(node) && isRootExtension(node)) {
        const fields = node.fields?.map((field) => renamed(field, `${node.name.value}.`));
        return { ...node, fields };
      }
      const isType = isTypeDefinitionNode(node) || isTypeExtensionNode(node);
      return isType || node.kind === Kind.NAMED_TYPE ? renamed(node) : undefined;
    },
  });
}

function isRootExtension({ kind, name }: { kind: Kind; name: NameNode }): boolean {
  return kind === Kind.OBJECT_TYPE_EXTENSION && ROOT_TYPES.includes(name.value);
}

/** Who has which name in the gateway's schema. */
export class Names {
  private readonly holders = new Map<string, string>();

  constructor(builtIn: readonly DocumentNode[]) {
    const claims = builtIn.flatMap((document) => [...claimsOf(document).keys()]);
    for (const claim of [...ROOT_TYPES, ...claims]) this.holders.set(claim, 'Usher itself');
  }

  /** Gives an upstream the names of a document that is not yet renamed, unless they are taken. */
  claim(document: DocumentNode, config: UpstreamConfig): Problem[] {
    return [...claimsOf(document)].flatMap(([own, name]) => {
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
