import { execFileSync, spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { SetupError } from '../../errors/setup-error';

/** Whom PostgreSQL runs as. It refuses to run as root. */
export type Account =
  | { kind: 'current' }
  /** Root under another number, in a user namespace: files stay root's own. */
  | { kind: 'namespace' }
  | { kind: 'other'; uid: number; gid: number };

const NOBODY = 65534;

const IN_NAMESPACE = ['unshare', '--user', `--map-user=${NOBODY}`, `--map-group=${NOBODY}`];

export function chooseAccount(paths: {
  dataDir: string;
  cluster: string;
  binaries: string;
}): Account {
  if (process.geteuid?.() !== 0) return { kind: 'current' };
  if (process.platform !== 'linux') {
    throw new SetupError(
      'The embedded PostgreSQL runs as root only on Linux. Run Usher as another user, or set DATABASE_URL.',
    );
  }
  const { uid, gid } =
    statSync(paths.cluster, { throwIfNoEntry: false }) ?? statSync(paths.dataDir);
  if (uid !== 0) return { kind: 'other', uid, gid };
  if (namespaceReaches(paths.dataDir, paths.binaries)) return { kind: 'namespace' };
  return { kind: 'other', uid: NOBODY, gid: NOBODY };
}

/** Containers often forbid user namespaces, and inside one root cannot enter others' folders. */
function namespaceReaches(dataDir: string, binaries: string): boolean {
  const probe = ['/bin/sh', '-c', 'test -w "$0" && test -x "$1"', dataDir, binaries];
  return spawnSync('env', [...IN_NAMESPACE, ...probe], { stdio: 'ignore' }).status === 0;
}

/** The start of a command line that runs a program as the account. Spawn it with `idsOf`. */
export function commandAs(account: Account, program: string): string[] {
  return account.kind === 'namespace' ? [...IN_NAMESPACE, program] : [program];
}

export function idsOf(account: Account): { uid?: number; gid?: number } {
  return account.kind === 'other' ? { uid: account.uid, gid: account.gid } : {};
}

/** Gives the account a folder that Usher made for PostgreSQL. */
export function handOver(folder: string, account: Account): void {
  if (account.kind !== 'other' || statSync(folder).uid === account.uid) return;
  const owner = `${account.uid}:${account.gid}`;
  execFileSync('chown', ['-hR', owner, realpathSync(folder)], { stdio: 'pipe' });
}
