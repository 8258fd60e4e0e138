import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from '../support/client';
import { eventually } from '../support/eventually';
import { deadUrl } from '../support/mock-service';

export const freeOrigin = async () => new URL(await deadUrl()).origin;

/** Runs a Node program that serves GraphQL on `PORT`, and waits until it answers. */
export async function startServer(file, env = {}) {
  const url = await freeOrigin();
  const child = spawn(process.execPath, [file], { env: { ...env, PORT: new URL(url).port } });
  const closed = once(child, 'close');
  const stop = () => (child.kill(), closed);
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));

  const hasEnded = () => child.exitCode !== null;
  const answer = () => hasEnded() || new Client(url).send('{ __typename }');
  const isUp = await eventually(answer, 60_000).then(
    () => !hasEnded(),
    () => false,
  );
  if (isUp) return { url, stop };
  await stop();
  throw new Error(`${file} did not start:\n${printed}`);
}
