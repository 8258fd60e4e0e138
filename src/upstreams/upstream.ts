import type { DocumentNode } from 'graphql';
import type { Place } from '../errors/problems';
import type { Service } from './calls/service';
import type { UpstreamConfig } from './config';

/** A field that says who belongs to a scope. */
export interface MembershipField {
  readonly scope: string;
  readonly name: string;
  readonly hasOwner: boolean;
}

/** A service behind the gateway. */
export interface Upstream {
  readonly config: UpstreamConfig;
  /** The line of its `url`. */
  readonly place: Place | undefined;
  readonly service: Service;
  /** Whether the gateway serves nothing else, so that its schema is the gateway's. */
  readonly isSole: boolean;
  /** Its SDL file, in its own names. */
  readonly written: DocumentNode;
  /** What it exposes: renamed, and unless it is sole, with its roots extending the gateway's. */
  readonly document: DocumentNode;
  /** Such as `Query.note`, in the gateway's names. */
  readonly rootFields: ReadonlySet<string>;
  /** Its own name for each renamed type (`NotesUser`) and root field (`Query.notesViewer`). */
  readonly ownNames: ReadonlyMap<string, string>;
  /** The gateway's name for each of its renamed types. */
  readonly exposedNames: ReadonlyMap<string, string>;
  /** For each type and root field that it exposes, words that no `rename` changes. */
  readonly origins: ReadonlyMap<string, string>;
  readonly membershipFields: readonly MembershipField[];
}

export function ownName({ ownNames }: Upstream, typeName: string): string {
  return ownNames.get(typeName) ?? typeName;
}
