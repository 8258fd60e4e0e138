import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import { Trail } from '../../../audit/trail';
import { UsherError } from '../../../errors/usher-error';
import { tokenInvalid } from '../../../identity/token-errors';
import { keepAlive } from '../../../server/transports/websocket';
import { contextBehind, loadUser } from '../../accounts';
import type { Services } from '../context';
import { Connection } from './connection';
import { EditQueue } from './edit-queue';
import { Inbox } from './inbox';
import { forgetOldPresence } from './presence-storage';
import { closeCodeFor } from './protocol';
import { credentialBehind, findTicket, voidTicket } from './tickets';

const SWEEP_MS = 3_600_000;
const MESSAGE_TOO_LARGE = 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH';

interface Route {
  readonly Params: { readonly roomId: string };
  readonly Querystring: { readonly ticket?: unknown };
}

/** Serves each room's document to `y-websocket` clients. */
export function serveCollab(app: FastifyInstance, services: Services): void {
  const db = services.database.manager;
  const edits = new EditQueue(db);
  const running = new Set<Promise<void>>();
  const sweep = setInterval(() => void forgetOldPresence(db).catch(services.logError), SWEEP_MS);

  app.get<Route>('/collab/:roomId', { websocket: true }, (socket, request) => {
    const served = serve(socket, request, services, edits).catch(services.logError);
    running.add(served);
    void served.then(() => running.delete(served));
  });
  app.addHook('onClose', async () => {
    clearInterval(sweep);
    await Promise.all(running);
  });
}

async function serve(
  socket: WebSocket,
  request: FastifyRequest<Route>,
  services: Services,
  edits: EditQueue,
): Promise<void> {
  // Before anything is awaited: a client starts to send as soon as its socket opens.
  const inbox = new Inbox(socket, services.settings.maxBodyBytes);
  keepAlive(socket);

  function fail(error: unknown): void {
    if (error instanceof UsherError) socket.close(closeCodeFor(error), error.reason);
    else {
      services.logError(error);
      socket.close(1011, 'INTERNAL');
    }
    inbox.close();
  }

  let socketError: string | undefined;
  socket.on('error', ({ code }: NodeJS.ErrnoException) => (socketError ??= code));

  let connection: Connection | undefined;
  try {
    const db = services.database.manager;
    const ticket = await findTicket(db, request.params.roomId, request.query.ticket);
    const user = await loadUser(db, ticket.userId);
    if (!user) throw tokenInvalid();
    const context = contextBehind(services, request, credentialBehind(ticket), new Trail('collab'));
    connection = new Connection({ socket, context, ticket, user, fail }, edits);
    await connection.serve(inbox);
    // ws closes with 1009, after which a client connects again and sends the same, without end.
    if (socketError === MESSAGE_TOO_LARGE) await voidTicket(db, ticket);
  } catch (error) {
    fail(error);
  }
  await connection?.left();
}
