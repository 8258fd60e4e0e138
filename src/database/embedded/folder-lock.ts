import { spawnSync } from 'node:child_process';
import { constants, open, type FileHandle } from 'node:fs/promises';
import { hasCode } from './error-code';

/** The macOS flag that takes the lock while opening; Node has no name for it. */
const O_EXLOCK = 0x20;

/**
 * Takes the kernel's exclusive lock (flock) on a folder, unless it is taken. The lock ends when
 * every process that shares the handle has closed it or died, so it is never stale.
 */
export function tryLockFolder(folder: string): Promise<FileHandle | undefined> {
  return process.platform === 'darwin' ? lockWhileOpening(folder) : lockWithCommand(folder);
}

async function lockWhileOpening(folder: string): Promise<FileHandle | undefined> {
  try {
    return await open(folder, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
  } catch (error) {
    if (hasCode(error, 'EAGAIN')) return undefined;
    throw error;
  }
}

async function lockWithCommand(folder: string): Promise<FileHandle | undefined> {
  const handle = await open(folder);
  // The lock belongs to the shared handle, and so outlives the command.
  const { status, error, stderr } = spawnSync('flock', ['-n', '3'], {
    stdio: ['ignore', 'ignore', 'pipe', handle.fd],
    encoding: 'utf8',
  });
  if (status === 0) return handle;
  await handle.close();
  if (error) throw new Error('it needs the flock command, from util-linux', { cause: error });
  if (stderr) throw new Error(stderr);
  return undefined;
}
