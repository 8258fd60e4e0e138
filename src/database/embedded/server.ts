import { readFile, rm } from 'node:fs/promises';
import { Client } from 'pg';
import { clusterIn, openCluster, pidFileOf, SUPERUSER } from './cluster';
import { hasCode } from './error-code';
import { poll } from './poll';
import { runProgram, type LockedCluster } from './program';
import { createRuntime, removeRuntime, type Runtime } from './runtime';

export interface EmbeddedPostgres {
  /** A connection string for the database `usher`, as its owner. */
  url: string;
  stop(): Promise<void>;
}

interface Server extends EmbeddedPostgres {
  /** Settles once the server has gone, whether it was stopped or it crashed. */
  ended: Promise<unknown>;
}

const DATABASE = 'usher';
/** An ordinary role, because row-level security does not hold for a superuser. */
const OWNER = 'usher';
/** Only names the socket file: the server opens no TCP port. */
const PORT = 5432;

/** Starts a server on a data folder that the caller owns. */
export async function startServer(dataDir: string): Promise<Server> {
  const path = clusterIn(dataDir);
  const runtime = await createRuntime({ dataDir, cluster: path });
  let cluster: LockedCluster | undefined;
  try {
    cluster = await openCluster(path, runtime);
    // The lock proves this file stale. PostgreSQL would believe it if its pid was reused.
    await rm(pidFileOf(path), { force: true });
    return await launch(cluster, runtime);
  } catch (error) {
    await removeRuntime(runtime);
    throw error;
  } finally {
    await cluster?.lock.close();
  }
}

/** The URL of the server that runs this cluster, once it takes connections. */
export async function findRunningServer(cluster: string): Promise<string | undefined> {
  const socketFolder = await readySocketFolder(cluster);
  if (socketFolder === undefined) return undefined;
  const url = urlOf(socketFolder, OWNER, DATABASE);
  return withClient(url, () => Promise.resolve(url)).catch(() => undefined);
}

async function launch(cluster: LockedCluster, runtime: Runtime): Promise<Server> {
  const settings = [
    '--listen_addresses=',
    `--port=${PORT}`,
    `--unix_socket_directories=${runtime.folder}`,
    '--unix_socket_permissions=0700',
  ];
  const postgres = runProgram('postgres', settings, cluster, runtime);
  let failure: string | undefined;
  const ended = postgres.ended.then((reason) => (failure = reason ?? 'it was stopped'));
  const stop = async (): Promise<void> => {
    postgres.stop();
    await ended;
  };
  try {
    await poll(() => {
      if (failure !== undefined) throw new Error(failure);
      return readySocketFolder(cluster.path);
    }, 'the server did not become ready');
    await ensureDatabase(runtime.folder);
    return { url: urlOf(runtime.folder, OWNER, DATABASE), ended, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** PostgreSQL's pid file has the socket's folder on its fifth line, and a status on its eighth. */
async function readySocketFolder(cluster: string): Promise<string | undefined> {
  try {
    const lines = (await readFile(pidFileOf(cluster), 'utf8')).split('\n');
    return lines[7]?.trim() === 'ready' ? lines[4] : undefined;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

function ensureDatabase(socketFolder: string): Promise<void> {
  return withClient(urlOf(socketFolder, SUPERUSER, 'postgres'), async (client) => {
    const role = await client.query('SELECT FROM pg_roles WHERE rolname = $1', [OWNER]);
    if (role.rowCount === 0) await client.query(`CREATE ROLE ${OWNER} LOGIN`);
    const found = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
    if (found.rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE} OWNER ${OWNER}`);
  });
}

/** Spells out the port and SSL mode, which pg would otherwise take from PG* variables. */
function urlOf(socketFolder: string, role: string, database: string): string {
  const host = encodeURIComponent(socketFolder);
  return `postgresql://${role}@${host}:${PORT}/${database}?sslmode=disable`;
}

async function withClient<Result>(
  url: string,
  use: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // A lost connection also rejects the call in progress.
  client.on('error', () => undefined);
  await client.connect();
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}
