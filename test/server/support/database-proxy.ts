import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { Client } from 'pg';

/** A way to a test database through loopback, which a test can cut, silence and mend. */
export async function proxyDatabase(url: string) {
  const { host, port, user, password, database } = new Client(url);
  const target = host.startsWith('/') ? { path: `${host}/.s.PGSQL.${port}` } : { host, port };
  const pairs: [near: Socket, far: Socket][] = [];
  const silenced = new Set<Socket>();
  let isCut = false;
  const proxy = createServer((near) => {
    if (isCut)
      return near
        .on('error', () => {})
        .resume()
        .end();
    const far = connect(target);
    pairs.push([near, far]);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from
        .on('error', () => {})
        .on('close', () => silenced.has(to) || to.destroy())
        .pipe(to);
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const login = [user, password ?? ''].map(encodeURIComponent).join(':');
  return {
    url: `postgres://${login}@127.0.0.1:${proxy.address().port}/${database}`,
    cut() {
      isCut = true;
      for (const socket of pairs.flat()) socket.destroy();
    },
    /** As in a failover: the old connections never answer or close, and new ones work. */
    silence() {
      for (const [near, far] of pairs) {
        silenced.add(near.unpipe());
        far.unpipe().destroy();
      }
    },
    mend: () => (isCut = false),
    close: () => proxy.close(),
  };
}
