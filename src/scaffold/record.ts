import { print, type DocumentNode } from 'graphql';

/** Where an upstream's schema is kept as last seen. It tells what is new from what was removed. */
export function recordPathOf(sdlFile: string): string {
  return `${sdlFile}.lock`;
}

export function printRecord(service: DocumentNode): string {
  const header =
    "# The service's schema as `usher pull` last saw it. Commit it, and do not edit it.";
  return `${header}\n\n${print(service)}\n`;
}
