import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { handOver, type Account } from './account';
import { copyBinaries, linkOrCopyBinaries } from './binaries';

/** What one run of PostgreSQL needs beside its data. */
export interface Runtime {
  account: Account;
  binaries: string;
  /** A private temporary folder for the socket and, when one is needed, a copy of the binaries. */
  folder: string;
}

/** A socket's path holds about 100 bytes, and PostgreSQL reads commas and quotes in it as syntax. */
const SHORT_PLAIN_PATH = /^\/[\w./-]{0,64}$/;

export async function createRuntime(installed: string, account: Account): Promise<Runtime> {
  // Root's own temporary folder may be closed to other accounts.
  const parent = account.kind === 'current' && SHORT_PLAIN_PATH.test(tmpdir()) ? tmpdir() : '/tmp';
  const folder = await mkdtemp(join(parent, 'usher-pg-'));
  try {
    const prepare = account.kind === 'other' ? copyBinaries : linkOrCopyBinaries;
    const binaries = await prepare(installed, folder);
    handOver(folder, account);
    return { account, binaries, folder };
  } catch (error) {
    await removeRuntime({ folder });
    throw error;
  }
}

export function removeRuntime({ folder }: Pick<Runtime, 'folder'>): Promise<void> {
  return rm(folder, { recursive: true, force: true });
}
