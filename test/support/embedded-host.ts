// A process that runs the embedded server, for tests that kill it or change its user.
import { Client } from 'pg';
import { startEmbeddedPostgres } from '../../src/database/embedded';

async function main(dataDir: string, uid?: string) {
  if (uid) {
    process.setgroups!([]);
    process.setgid!(Number(uid));
    process.setuid!(Number(uid));
  }
  const postgres = await startEmbeddedPostgres(dataDir);
  process.on('message', () => void postgres.stop().then(() => process.disconnect()));
  process.on('disconnect', () => process.exit());
  process.on('SIGINT', () => process.send!('interrupted'));
  const client = new Client(postgres.url);
  await client.connect();
  await client.end();
  process.send!(postgres.url);
}

main(process.argv[2]!, process.argv[3]).catch((error) => {
  process.send!({ failure: error.message }, () => process.exit(1));
});
