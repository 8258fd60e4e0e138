import { newRoom, readRoom, useRooms } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { newProblem } from '../../problems/support';
import { readEvents, readState, replay } from '../recordings/support';
import { chat, fails, says, settled, useModel } from './model';

const model = useModel();
const server = useServer(() => ({ env: model.env }));
const staffed = useRooms(server);
let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));

async function aiRoom() {
  const { candidate, observer } = await staffed();
  const { roomId, inviteCode } = await newRoom(candidate, { mode: 'AI' });
  await observer.did('joinRoom', { inviteCode });
  await candidate.did('selectProblem', { roomId, problemId: await newProblem(admin) });
  return { roomId, candidate, observer };
}

test('replies to the candidate, and neither answers nor hears the observers', async () => {
  const { roomId, candidate, observer } = await aiRoom();
  await chat(candidate, roomId, 'Hello');
  await chat(observer, roomId, 'Psst');
  await chat(candidate, roomId, 'May they be negative?');

  const { messages } = await readRoom(
    observer,
    roomId,
    'messages { nodes { text aiReply { text } } }',
  );
  expect(messages.nodes).toEqual([
    { text: 'Hello', aiReply: { text: 'Answer 1' } },
    { text: 'Answer 1', aiReply: null },
    { text: 'Psst', aiReply: null },
    { text: 'May they be negative?', aiReply: { text: 'Answer 2' } },
    { text: 'Answer 2', aiReply: null },
  ]);
  expect(model.requests[1].body.messages.slice(1)).toEqual([
    { role: 'user', content: 'Hello' },
    { role: 'assistant', content: 'Answer 1' },
    { role: 'user', content: expect.stringMatching(/sum of the two numbers.*negative\?$/s) },
  ]);
  expect(model.prompts[1]).not.toContain('hidden-');
});

test('answers quick messages in order, and remembers one that it failed to answer', async () => {
  const { roomId, candidate } = await aiRoom();
  const held = model.hold();
  await candidate.did('sendChatMessage', { roomId, text: 'First' });
  await candidate.did('sendChatMessage', { roomId, text: 'Second' });
  const third = chat(candidate, roomId, 'Third');
  fails(400)(await held);
  await third;
  expect(model.requests[2].body.messages.slice(1, 3)).toEqual([
    { role: 'user', content: 'First\n\nSecond' },
    { role: 'assistant', content: 'Answer 2' },
  ]);
});

test('stays out of PEER rooms', async () => {
  const { roomId, candidate } = await staffed();
  expect(await chat(candidate, roomId, 'Hello')).toBeNull();
});

test('a reply is a chat message without an author, for subscribers and recordings too', async () => {
  const { roomId, candidate, observer } = await aiRoom();
  for (const one of [candidate, observer]) await one.did('consentToRecording', { roomId });
  const { recording } = await candidate.did('startRecording', { roomId }, 'recording { id }');
  const stream = observer.stream(
    `subscription { chatMessageSent(roomId: "${roomId}") { text author { id } } }`,
  );
  await server.listening(`chat:${roomId}`);
  await chat(candidate, roomId, 'Hello');

  const messages = [
    { text: 'Hello', author: { id: candidate.id } },
    { text: 'Answer 1', author: null },
  ];
  for (const chatMessageSent of messages)
    expect(await stream.next()).toEqual({ data: { chatMessageSent } });
  expect(replay(await readEvents(observer, roomId, recording.id)).messages).toMatchObject(messages);
  expect(model.requests).toHaveLength(1);
});

test('a reply is no longer than any other message', async () => {
  const { roomId, candidate } = await aiRoom();
  model.script = [says('a'.repeat(4001))];
  expect(await chat(candidate, roomId, 'Hello')).toMatchObject({ isTruncated: true });
  expect((await readState(candidate, roomId)).messages[1].text).toBe('a'.repeat(4000));
});

test('the chat gets no reply that failed, and none once the room has finished', async () => {
  const { roomId, candidate } = await aiRoom();
  model.script = [fails(400)];
  await chat(candidate, roomId, 'Hello');
  const held = model.hold();
  const { message } = await candidate.did(
    'sendChatMessage',
    { roomId, text: 'Bye' },
    'message { aiReply { id } }',
  );
  await candidate.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
  says('Too late')(await held);

  expect(await settled(candidate, message.aiReply.id)).toMatchObject({ text: 'Too late' });
  expect((await readState(candidate, roomId)).messages).toMatchObject([
    { text: 'Hello' },
    { text: 'Bye' },
  ]);
});
