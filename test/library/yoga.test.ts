import { createPubSub, createYoga } from 'graphql-yoga';
import { refusals } from '../directives/support/run';
import { ada, serve, STRANGER } from '../directives/support/world';

test("over Yoga's server-sent events, a kick ends a subscription with an unmasked denial", async () => {
  const bus = createPubSub();
  const { schema, members } = serve(
    'type Query { ok: Int @public } type Subscription { chat(roomId: ID): String @roomCapability }',
    { Subscription: { chat: { subscribe: () => bus.subscribe('chat') } } },
  );
  const response = await createYoga({ schema, context: { user: ada } }).fetch(
    'http://127.0.0.1/graphql',
    {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
      body: JSON.stringify({ query: 'subscription { chat(roomId: "A") }' }),
    },
  );

  let text = '';
  const script = [
    [':', () => bus.publish('chat', { chat: 'hello' })],
    ['hello', () => (delete members.ada.A, bus.publish('chat', { chat: 'secret' }))],
  ];
  for await (const chunk of response.body) {
    text += Buffer.from(chunk);
    if (script.length > 0 && text.includes(script[0][0])) script.shift()[1]();
  }
  const results = [...text.matchAll(/^data: (.+)$/gm)].map(([, json]) => JSON.parse(json));
  expect(results.map(({ data }) => data.chat)).toEqual(['hello', null]);
  expect(refusals(results[1])).toEqual({ chat: STRANGER });
});
