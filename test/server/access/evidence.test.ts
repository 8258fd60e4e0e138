import { newRoom } from '../../support/rooms';
import { useServer } from '../../support/server';
import { configOf } from '../../upstreams/support/files';
import { Service } from '../../upstreams/support/service';
import { doubts } from './support';

const SDL = `
  type Query {
    poster: Poster @public
    card(roomId: ID!): Card @roomCapability
    moved(from: ID!, to: ID!): Card @roomCapability(id: "args.from") @roomCapability(id: "args.to")
    friendOf(id: ID!): Friend @authenticated
  }
  type Poster @public { roomId: ID!, smallPrint: String @roomCapability }
  type Card @roomCapability { roomId: ID!, linked: [Card] }
  type Friend @public { id: ID!, secret: String @owner(id: "parent.id") }
`;

const service = new Service();
beforeAll(() => service.start(SDL, {}));
afterAll(() => service.stop());
const server = useServer(() => ({
  config: configOf(
    { upstreams: [{ name: 'cards', url: service.url, schema: 'cards.graphql' }] },
    { 'cards.graphql': SDL },
  ),
}));

let host, here, there;
beforeAll(async () => {
  host = await server.account();
  [here, there] = [(await newRoom(host)).roomId, (await newRoom(host)).roomId];
});

test('an unknown object refuses someone signed out, whichever it is', async () => {
  const query = '{ poster { smallPrint } }';
  expect(await doubts(server.client(), query)).toEqual({ 'poster.smallPrint': 'NOT_SIGNED_IN' });
  expect(await doubts(host, query)).toEqual({ 'poster.smallPrint': 'DEPENDS' });
});

test('what an object of a room links to need not be in that room', async () => {
  expect(await doubts(host, `{ card(roomId: "${here}") { linked { roomId } } }`)).toEqual({
    'card.linked': 'DEPENDS',
  });
});

test('a field that names two rooms does not say which one it answers with', async () => {
  expect(await doubts(host, `{ moved(from: "${here}", to: "${there}") { roomId } }`)).toEqual({
    moved: 'DEPENDS',
  });
});

test("an `id` argument need not be the returned object's", async () => {
  expect(await doubts(host, `{ friendOf(id: "${host.id}") { secret } }`)).toEqual({
    'friendOf.secret': 'DEPENDS',
  });
});
