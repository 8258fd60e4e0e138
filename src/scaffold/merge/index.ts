import type { DocumentNode } from 'graphql';
import { listChanges, type Change } from './changes';
import { rewrite } from './rewrite';
import { orphanedGuards } from './rules';
import { select } from './selection';
import { locationOf } from './text-editor';
import { hasServiceChanged, versionsOf } from './versions';

export type { Change };

export interface Merge {
  readonly text: string;
  readonly changes: readonly Change[];
  /** Whether the service differs from its record, be it only in what the file leaves out. */
  readonly hasServiceChanged: boolean;
}

/** Carries into an SDL file what its service has changed since the record was made. */
export function merge(
  file: DocumentNode,
  record: DocumentNode | undefined,
  service: DocumentNode,
): Merge {
  const versions = versionsOf(file, record, service);
  const selection = select(versions);
  const guards = orphanedGuards(versions.file.elements, selection.kept);
  return {
    text: rewrite(locationOf(file).source.body, versions, selection, guards),
    changes: listChanges(versions, selection, guards),
    hasServiceChanged: hasServiceChanged(versions),
  };
}
