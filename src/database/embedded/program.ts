import { spawn } from 'node:child_process';
import type { FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { commandAs, idsOf } from './account';
import type { Runtime } from './runtime';

export interface LockedCluster {
  path: string;
  /** Every PostgreSQL process inherits this, so the folder stays locked until the last has gone. */
  lock: FileHandle;
}

export interface Program {
  /** Settles when the program and its children have gone: with the reason, if it failed. */
  ended: Promise<string | undefined>;
  stop(): void;
}

/**
 * Becomes the program, and leaves a watcher on the pipe from Node. When the pipe closes, however
 * Node ended, the watcher interrupts their process group, which is PostgreSQL's fast shutdown.
 * It then removes the runtime folder, except after a finished initdb: the server needs it next.
 */
const TIED_TO_PIPE = `
exec 4<&0 </dev/null
(
  trap '' INT
  read -r _ <&4
  if [ "$0" = postgres ] || kill -0 $$; then
    kill -INT 0
    rm -rf "$RUNTIME_FOLDER"
  fi
) 2>/dev/null 3<&- &
exec "$@" 4<&-
`;

const KEPT_LOG_LENGTH = 4096;

export function runProgram(
  name: 'initdb' | 'postgres',
  args: string[],
  cluster: LockedCluster,
  { account, programs, folder }: Runtime,
): Program {
  const command = [
    ...commandAs(account, join(programs, name)),
    // Through the inherited handle, another account needs no access to the folders above.
    ...['-D', account.kind === 'other' ? '/proc/self/fd/3' : cluster.path],
    ...args,
  ];
  const child = spawn('/bin/sh', ['-c', TIED_TO_PIPE, name, ...command], {
    // A process group of its own keeps a terminal's Ctrl-C away while Node drains.
    detached: true,
    cwd: '/',
    env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC', RUNTIME_FOLDER: folder },
    stdio: ['pipe', 'ignore', 'pipe', cluster.lock.fd],
    ...idsOf(account),
  });

  let log = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-KEPT_LOG_LENGTH);
  });
  const ended = new Promise<string | undefined>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (code, signal) => {
      resolve(code === 0 ? undefined : (complaint(log) ?? `${name} ended with ${signal ?? code}`));
    });
  });
  return { ended, stop: () => child.stdin?.destroy() };
}

/** The line of a log that says what went wrong. */
function complaint(log: string): string | undefined {
  const lines = log.split('\n').filter((line) => line !== '' && !line.includes('LOG: '));
  const fatal = lines.map((line) => /(?:FATAL|PANIC|error): +(.*)/.exec(line)?.[1]);
  return fatal.findLast((message) => message !== undefined) ?? lines[0];
}
