import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import * as Y from 'yjs';
import { phaseOf, Trail } from '../../../audit/trail';
import { follow } from '../../../database/feed';
import { UsherError } from '../../../errors/usher-error';
import { send } from '../../../server/transports/websocket';
import { watchAccess, type Profile } from '../../accounts';
import { authorize, topicOf } from '../../context';
import { roomSubject } from '../actions/changes';
import type { Context } from '../context';
import { malformed, readUpdate } from '../document/client-updates';
import { loadUpdates, loadWhole } from '../document/storage';
import { Awareness } from './awareness';
import type { EditQueue } from './edit-queue';
import type { Ticket } from './entities';
import type { Inbox } from './inbox';
import { topicOfPresence } from './presence-storage';
import { awarenessMessage, readMessage, syncMessage, type AwarenessEntry } from './protocol';
import { voidTicket } from './tickets';

/** A cursor that moves faster is passed on only where it has got to. */
const AWARENESS_PAUSE_MS = 100;

export interface Peer {
  readonly socket: WebSocket;
  readonly context: Context;
  readonly ticket: Ticket;
  readonly user: Profile;
  /** Closes the socket with the reason for an error. */
  readonly fail: (error: unknown) => void;
}

/**
 * One socket on a room's document. All that it sends has been read from PostgreSQL, and so has
 * committed, and `code:view` is decided after each such read.
 */
export class Connection {
  private readonly roomId: string;
  private readonly awareness: Awareness;
  private readonly stops: (() => unknown)[] = [];
  private hasEdited = false;
  private nextState: AwarenessEntry | undefined;
  private publishing: Promise<void> | undefined;

  constructor(
    private readonly peer: Peer,
    private readonly edits: EditQueue,
  ) {
    this.roomId = peer.ticket.roomId;
    this.awareness = new Awareness(peer.context.db, this.roomId, peer.user);
  }

  /** Ends once the socket has closed, and all that it had sent is stored. */
  async serve(inbox: Inbox): Promise<void> {
    const { context, fail } = this.peer;
    const memberships = [{ scope: 'room', id: this.roomId }];
    this.stops.push(watchAccess({ context, memberships }, () => void this.mayView().catch(fail)));
    try {
      await this.open();
      for await (const group of inbox) await this.receive(group);
    } finally {
      for (const stop of this.stops) stop();
      // Not awaited, so that the socket closes first.
      this.publishing = Promise.resolve(this.publishing).then(() => this.awareness.withdraw());
    }
  }

  /** Resolves once its client is gone from the room's presence. */
  async left(): Promise<void> {
    await this.publishing;
  }

  private async open(): Promise<void> {
    const { db } = this.peer.context;
    const whole = await loadWhole(db, this.roomId);
    await this.audited('openCollab', (trail) => this.mayView(trail), true);
    await send(
      this.peer.socket,
      syncMessage('request', Y.encodeStateVectorFromUpdate(whole.update)),
    );

    let seen = whole.version;
    this.forward(topicOf('code', this.roomId), async () => {
      const updates = await loadUpdates(db, [this.roomId, seen]);
      seen = updates.at(-1)?.version ?? seen;
      return updates.map(({ update }) => syncMessage('update', update));
    });
    this.forward(topicOfPresence(this.roomId), async () => {
      const entries = await this.awareness.readChanges();
      return entries.length > 0 ? [awarenessMessage(entries)] : [];
    });
  }

  private forward(topic: string, read: () => Promise<Uint8Array[]>): void {
    const feed = follow(this.peer.context.services.notifications, topic, async () => {
      await this.deliver(await read());
      return [];
    });
    this.stops.push(() => feed.return?.());
    feed.next().catch(this.peer.fail);
  }

  private async deliver(messages: readonly Uint8Array[]): Promise<void> {
    if (messages.length === 0) return;
    await this.mayView();
    await Promise.all(messages.map((message) => send(this.peer.socket, message)));
  }

  private async mayView(trail?: Trail): Promise<void> {
    const decide = (own: Trail): Promise<void> =>
      authorize({ ...this.peer.context, trail: own }, 'code:view', {
        scope: 'room',
        id: this.roomId,
      });
    await (trail ? decide(trail) : this.audited('followCollab', decide));
  }

  /** Updates in a row are stored as one edit. A request is answered after the updates before it. */
  private async receive(group: readonly Buffer[]): Promise<void> {
    const updates: Uint8Array[] = [];
    try {
      for (const data of group) {
        const message = readMessage(data);
        if (message.type === 'update') updates.push(message.bytes);
        else if (message.type === 'awareness') this.offer(message.entries);
        else {
          await this.edit(updates.splice(0));
          const answer =
            message.type === 'syncRequest'
              ? await this.syncReply(message.stateVector)
              : awarenessMessage(await this.awareness.readAll());
          await this.deliver([answer]);
        }
      }
    } finally {
      await this.edit(updates);
    }
  }

  private async syncReply(stateVector: Uint8Array): Promise<Uint8Array> {
    const whole = await loadWhole(this.peer.context.db, this.roomId);
    try {
      return syncMessage('reply', Y.diffUpdate(whole.update, stateVector));
    } catch {
      throw malformed();
    }
  }

  private async edit(group: readonly Uint8Array[]): Promise<void> {
    if (group.length === 0) return;
    const { context, ticket } = this.peer;
    try {
      const { clientId } = this.awareness;
      const request = { context, roomId: this.roomId, clientId, updates: group.map(readUpdate) };
      if (await this.edits.submit({ ...request, isAudited: !this.hasEdited }))
        this.hasEdited = true;
    } catch (error) {
      if (!(error instanceof UsherError) || error.code === 'SERVICE_UNAVAILABLE') throw error;
      if (group.length > 1) {
        // The updates before the refused one still count.
        await this.edit(group.slice(0, group.length >> 1));
        return this.edit(group.slice(group.length >> 1));
      }
      this.record(new Trail('editCode', { source: 'collab' }), error);
      // Or its client would connect again, and send the same update in its sync reply.
      if (isFinal(error)) await voidTicket(context.db, ticket);
      throw error;
    }
  }

  private offer(entries: readonly AwarenessEntry[]): void {
    const entry = this.awareness.ownAmong(entries);
    if (!entry || (this.nextState && this.nextState.clientId !== entry.clientId)) return;
    this.nextState = entry;
    this.publishing ??= this.publish().catch(this.peer.fail);
  }

  private async publish(): Promise<void> {
    for (let entry; (entry = this.nextState); await sleep(AWARENESS_PAUSE_MS)) {
      await this.mayView();
      const answer = await this.awareness.publish(entry);
      if (this.nextState === entry) this.nextState = undefined;
      if (answer.length > 0) void send(this.peer.socket, awarenessMessage(answer));
    }
    this.publishing = undefined;
  }

  /** A refusal is always on record. Of all that is allowed, only a socket's opening is. */
  private async audited(
    operation: string,
    decide: (trail: Trail) => Promise<void>,
    isOpening = false,
  ): Promise<void> {
    const trail = new Trail(operation);
    try {
      await decide(trail);
    } catch (error) {
      if (error instanceof UsherError) this.record(trail, error);
      throw error;
    }
    if (isOpening && this.peer.context.services.settings.auditsAllowedReads) this.record(trail);
  }

  private record(trail: Trail, error?: UsherError): void {
    trail.by(this.peer.user.id);
    trail.about(roomSubject(this.roomId));
    const phase = error ? phaseOf(error.code) : 'approved';
    const event = trail.toEvent(phase, { code: error?.code, reason: error?.reason });
    this.peer.context.services.auditLog.add(event);
  }
}

function isFinal({ code, reason }: UsherError): boolean {
  return code !== 'CONFLICT' && reason !== 'MALFORMED_MESSAGE';
}
