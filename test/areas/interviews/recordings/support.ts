import { readRoom } from '../../../support/rooms';
import { readBoard, SHAPE } from '../whiteboard/support';

export async function consentAll({ roomId, host, candidate, observer }) {
  for (const who of [host, candidate, observer]) await who.did('consentToRecording', { roomId });
}

/** Has everyone consent, starts a recording, and gives its id. */
export async function record(room) {
  await consentAll(room);
  const { roomId, host } = room;
  return (await host.did('startRecording', { roomId }, 'recording { id }')).recording.id;
}

export function askRecording(client, roomId, id, selection) {
  return client.send(
    `query ($roomId: ID!, $id: ID!) { recording(roomId: $roomId, id: $id) { ${selection} } }`,
    { roomId, id },
  );
}

export async function stopReasons(client, roomId) {
  const { recordings } = await readRoom(client, roomId, 'recordings { nodes { stopReason } }');
  return recordings.nodes.map(({ stopReason }) => stopReason);
}

const EVENTS = `query ($roomId: ID!, $id: ID!, $first: Int, $after: String) {
  recording(roomId: $roomId, id: $id) {
    events(first: $first, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes {
        position elapsedSeconds isInitial author { id }
        change {
          __typename
          ... on RecordedCodeEdit { offset deleteCount insert }
          ... on RecordedShapeChange { shapeId shape { ${SHAPE} } }
          ... on RecordedMessage { id: messageId text sentAt author { id } }
        }
      }
    }
  }
}`;

export async function readEvents(client, roomId, id, first = 100) {
  const events = [];
  for (let after = null, hasMore = true; hasMore;) {
    const { recording } = await client.data(EVENTS, { roomId, id, first, after });
    events.push(...recording.events.nodes);
    ({ endCursor: after, hasNextPage: hasMore } = recording.events.pageInfo);
  }
  return events;
}

export function applySplice(text, { offset, deleteCount, insert }) {
  return text.slice(0, offset) + insert + text.slice(offset + deleteCount);
}

/** What a player shows after these events. */
export function replay(events) {
  let code = '';
  const shapes = new Map();
  const messages = [];
  for (const { __typename, ...change } of events.map((event) => event.change)) {
    if (__typename === 'RecordedCodeEdit') code = applySplice(code, change);
    else if (__typename === 'RecordedMessage') messages.push(change);
    else if (change.shape) shapes.set(change.shapeId, change.shape);
    else shapes.delete(change.shapeId);
  }
  return { code, shapes: [...shapes.values()], messages };
}

/** What the room itself shows, in the form that `replay` gives. */
export async function readState(client, roomId) {
  const selection = 'code { text } messages(first: 100) { nodes { id text sentAt author { id } } }';
  const { code, messages } = await readRoom(client, roomId, selection);
  const { shapes } = await readBoard(client, roomId);
  return { code: code.text, shapes, messages: messages.nodes };
}
