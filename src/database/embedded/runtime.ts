import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chooseAccount, handOver, type Account } from './account';
import { isUsableBy, serverFoldersOnPath } from './installed';
import { copyBinaries, findPackage, linkOrCopyBinaries, programsIn } from './packaged';

/** What one run of PostgreSQL needs beside its data. */
export interface Runtime {
  account: Account;
  /** The folder that holds `postgres` and `initdb`. */
  programs: string;
  /** A private temporary folder for the socket and, when one is needed, a copy of the binaries. */
  folder: string;
}

/** A socket's path holds about 100 bytes, and PostgreSQL reads commas and quotes in it as syntax. */
const SHORT_PLAIN_PATH = /^\/[\w./-]{0,64}$/;

/** Prefers a PostgreSQL that the machine has, which gets the machine's security updates. */
export async function createRuntime(paths: { dataDir: string; cluster: string }): Promise<Runtime> {
  for (const programs of serverFoldersOnPath()) {
    const account = chooseAccount({ ...paths, binaries: programs });
    if (isUsableBy(account, programs)) return inNewFolder(account, () => Promise.resolve(programs));
  }
  const binaries = findPackage();
  const account = chooseAccount({ ...paths, binaries });
  const prepare = account.kind === 'other' ? copyBinaries : linkOrCopyBinaries;
  return inNewFolder(account, (folder) => prepare(binaries, folder).then(programsIn));
}

async function inNewFolder(
  account: Account,
  preparePrograms: (folder: string) => Promise<string>,
): Promise<Runtime> {
  // Root's own temporary folder may be closed to other accounts.
  const parent = account.kind === 'current' && SHORT_PLAIN_PATH.test(tmpdir()) ? tmpdir() : '/tmp';
  const folder = await mkdtemp(join(parent, 'usher-pg-'));
  try {
    const programs = await preparePrograms(folder);
    handOver(folder, account);
    return { account, programs, folder };
  } catch (error) {
    await removeRuntime({ folder });
    throw error;
  }
}

export function removeRuntime({ folder }: Pick<Runtime, 'folder'>): Promise<void> {
  return rm(folder, { recursive: true, force: true });
}
