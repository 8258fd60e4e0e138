import type { DocumentNode } from 'graphql';

/** One entry of `upstreams` in usher.yml. */
export interface UpstreamConfig {
  readonly name: string;
  readonly url: string;
  /** Where its graphql-ws listens. Default: `url`, as ws:// or wss://. */
  readonly subscriptionUrl?: string;
  /** The path of its SDL, with guards added. */
  readonly schema: string;
  /** Other names for its types (`User`) and root fields (`Query.viewer`). */
  readonly rename: Readonly<Record<string, string>>;
  /** For each scope whose members it knows, the field that tells. */
  readonly memberships: Readonly<Record<string, string>>;
  /** What such a field gets as `userId`: Usher's id, or the subject at an outside issuer. */
  readonly userId: 'usher' | 'subject';
  /** The issuer whose subjects it knows, where there are several. */
  readonly issuer?: string;
  readonly timeoutMs: number;
  readonly maxResponseBytes: number;
}

/** A field that says who belongs to a scope. */
export interface MembershipField {
  readonly scope: string;
  readonly name: string;
  readonly hasOwner: boolean;
}

/** A service behind the gateway. */
export interface Upstream {
  readonly config: UpstreamConfig;
  /** What it exposes: renamed, with its root types as extensions of the gateway's. */
  readonly document: DocumentNode;
  /** Its own name for each renamed type (`NotesUser`) and root field (`Query.notesViewer`). */
  readonly ownNames: ReadonlyMap<string, string>;
  /** For each type and root field that it exposes, words that no `rename` changes. */
  readonly origins: ReadonlyMap<string, string>;
  readonly membershipFields: readonly MembershipField[];
}

/** Signs a token that tells one upstream who is calling. There is none for a signed-out caller. */
export type TokenSigner<Context> = (
  context: Context,
  audience: string,
) => Promise<string | undefined>;

/** The prefix keeps it apart from the audience of every other token that Usher signs. */
export function audienceOf({ name }: UpstreamConfig): string {
  return `upstream:${name}`;
}
