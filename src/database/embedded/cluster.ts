import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { handOver } from './account';
import { tryLockFolder } from './folder-lock';
import { poll } from './poll';
import { runProgram, type LockedCluster } from './program';
import type { Runtime } from './runtime';

export const SUPERUSER = 'postgres';

const INITDB_OPTIONS = [
  `--username=${SUPERUSER}`,
  // The only way in is a socket in a private folder.
  '--auth-local=trust',
  '--auth-host=reject',
  '--encoding=UTF8',
  // The built-in provider folds case across Unicode, whatever locales the machine has.
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
];

export function clusterIn(dataDir: string): string {
  return join(dataDir, 'postgres');
}

export function pidFileOf(cluster: string): string {
  return join(cluster, 'postmaster.pid');
}

export function isCluster(path: string): boolean {
  return existsSync(join(path, 'PG_VERSION'));
}

/** Makes the cluster ready for a new server. The caller owns the data folder. */
export async function openCluster(path: string, runtime: Runtime): Promise<LockedCluster> {
  if (!isCluster(path)) await createCluster(path, runtime);
  handOver(path, runtime.account);
  return lockCluster(path);
}

/** Builds beside the final place, so that a cluster is either whole or absent. */
async function createCluster(path: string, runtime: Runtime): Promise<void> {
  if (existsSync(path) && (await readdir(path)).length > 0) {
    throw new Error(`${path} holds files that are not a PostgreSQL cluster`);
  }
  const draftPath = `${path}.new`;
  await mkdir(draftPath, { recursive: true, mode: 0o700 });
  const draft = await lockCluster(draftPath);
  try {
    for (const leftover of await readdir(draftPath)) {
      await rm(join(draftPath, leftover), { recursive: true });
    }
    handOver(draftPath, runtime.account);
    const failure = await runProgram('initdb', INITDB_OPTIONS, draft, runtime).ended;
    if (failure !== undefined) throw new Error(failure);
    await rename(draftPath, path);
  } finally {
    await draft.lock.close();
  }
}

/** Waits for the processes of an earlier run, which may still be shutting down. */
async function lockCluster(path: string): Promise<LockedCluster> {
  const lock = await poll(
    () => tryLockFolder(path),
    `an earlier server has not stopped; its process id is in ${pidFileOf(path)}`,
  );
  return { path, lock };
}
