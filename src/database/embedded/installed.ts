import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { commandAs, idsOf, type Account } from './account';

/** A cluster opens under one major version only, so this must be that of the npm packages too. */
export const MAJOR_VERSION = 18;

const PROBE_MS = 10_000;

/** The folders on PATH that hold a PostgreSQL server, of any version. */
export function serverFoldersOnPath(): string[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .filter((folder) => ['postgres', 'initdb'].every((name) => existsSync(join(folder, name))));
}

/** Asks as the account, which may be shut out of a folder that root can enter. */
export function isUsableBy(account: Account, folder: string): boolean {
  const { status, stdout } = spawnSync(
    '/bin/sh',
    ['-c', 'exec "$@"', 'probe', ...commandAs(account, join(folder, 'postgres')), '--version'],
    { cwd: '/', env: { PATH: process.env.PATH }, timeout: PROBE_MS, ...idsOf(account) },
  );
  return status === 0 && stdout.includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}
