import { adviceOn } from '../../src/analysis/advice';
import { MANAGE, modelOf, room } from './support/model';

const warningsOn = (sdl, isGrouped = true) =>
  adviceOn(modelOf(sdl), { isGrouped, isEditable: () => true });

/** What each warning of one code says, up to its remedy. */
const adviceOf = (code) => (sdl) =>
  warningsOn(sdl)
    .filter((warning) => warning.code === code)
    .map(({ message }) => message.split('. ')[0]);

const CARD = `type Card ${room('view')} { id: ID, roomId: ID, title: String }`;
const QUERY = 'type Query { motd: String @public }';

describe('ID_WITHOUT_GUARD', () => {
  const advice = adviceOf('ID_WITHOUT_GUARD');
  const mutation = (fields, more = '') =>
    advice(`${QUERY} type Mutation { ${fields} } ${CARD} ${more}`);
  const takes = (field, ids) => `${field} takes ${ids}, which no per-object guard covers`;

  it('says where the field is, and what to do', () => {
    expect(warningsOn('type Query {\n  file(id: ID): String @authenticated\n}')).toEqual([
      {
        severity: 'warning',
        code: 'ID_WITHOUT_GUARD',
        message: expect.stringMatching(/^Query.file takes id, .* id: "args.…"\.$/),
        place: { file: 'app.graphql', line: 2 },
      },
    ]);
  });

  it.each([
    'key: ID',
    'id: Int',
    'card_id: Int',
    'cardIds: [Int]',
    'cardID: String',
    'uuid: String',
  ])('takes "%s" for an id', (argument) => {
    expect(advice(`type Query { a(${argument}): Int ${MANAGE} }`)).toHaveLength(1);
  });

  it.each(['paid: Boolean', 'clientMutationId: ID', 'idea: String'])(
    'takes "%s" for none',
    (argument) => {
      expect(advice(`type Query { a(${argument}): Int @authenticated }`)).toEqual([]);
    },
  );

  it.each([
    ['its result', 'Card', ''],
    [
      'the items of its connection',
      'Cards',
      'type Cards @public { edges: [E] } type E @public { node: Card }',
    ],
    [
      'each member of its union but an error',
      'R',
      'union R = Card | GoneError type GoneError @public { a: Int }',
    ],
    [
      'each field of its result',
      'T',
      'type T @public { id: ID, email: String @owner(id: "parent.id") }',
    ],
  ])('lets a query be covered by %s', (_, result, types) => {
    expect(advice(`type Query { a(id: ID): ${result} @authenticated } ${CARD} ${types}`)).toEqual(
      [],
    );
  });

  it('warns of a query if one type of its results is open', () => {
    const types = `${CARD} union R = Card | File type File @authenticated { id: ID }`;
    expect(advice(`type Query { a(id: ID): R @authenticated } ${types}`)).toEqual([
      takes('Query.a', 'id'),
    ]);
  });

  it('does not let a mutation be covered by its result', () => {
    expect(
      mutation(
        'drop(input: In): Card @authenticated',
        'input In { ref: Ref } input Ref { id: ID }',
      ),
    ).toEqual([takes('Mutation.drop', 'input.ref.id')]);
  });

  it('lets a mutation be covered by a guard on the field or on the id', () => {
    const fields = `drop(cardId: ID!): Int ${room('edit', 'via: "card"')}
      join(roomId: ID! @roomCapability, userId: ID!): Int @authenticated`;
    expect(mutation(fields)).toEqual([]);
  });

  it('warns of a second id that names a guarded object', () => {
    const fields = `move(cardId: ID!, patch: Patch): Int ${room('edit', 'via: "card"')}
      drop(roomId: ID!, id: ID!): Int ${room('edit')}`;
    expect(mutation(fields, 'input Patch { id: ID, roomId: ID }')).toEqual([
      takes('Mutation.move', 'patch.roomId'),
      takes('Mutation.drop', 'id'),
    ]);
  });

  it('does not count a guard on an input that can be left out', () => {
    const patch = `input Patch { roomId: ID ${room('edit')} }`;
    expect(mutation('move(key: ID, patch: Patch): Int @authenticated', patch)).toEqual([
      takes('Mutation.move', 'key'),
    ]);
  });

  it('follows a mutation into the fields nested under it, where a parent comes too late', () => {
    const admin = `type Admin @authenticated {
      roomId: ID
      purge(cardId: ID): Int ${room('edit', 'id: "parent.roomId"')}
      clear(id: ID): Int ${room('edit', 'id: "args.id"')}
    }`;
    expect(mutation('admin: Admin @authenticated', admin)).toEqual([
      takes('Admin.purge', 'cardId'),
    ]);
  });

  it("names a generated filter's own ids, and neither its relations' nor a sort order's", () => {
    const inputs = `input Where { _and: [Where], id: Cmp, room: Where } input Cmp { _eq: Int }
      input Order { id: Boolean }`;
    expect(mutation('drop(where: Where!, order_by: Order): Int @authenticated', inputs)).toEqual([
      takes('Mutation.drop', 'where.id'),
    ]);
  });

  it('groups the fields of a large schema, unless asked for each', () => {
    const fields = Array.from({ length: 30 }, (_, at) => `f${at}(id: ID): Int`);
    const sdl = `${QUERY} type Mutation @authenticated { ${fields.join('\n')} }`;
    expect(advice(sdl)).toEqual([
      '30 mutation fields take an id that no per-object guard covers: Mutation.f0, Mutation.f1, Mutation.f2, and 27 more',
    ]);
    expect(warningsOn(sdl, false)).toHaveLength(30);
  });
});

describe('FILTER_REVEALS_FIELD', () => {
  const advice = adviceOf('FILTER_REVEALS_FIELD');
  const people = (args, types = '') =>
    advice(`type Query { people(${args}): [Person] @authenticated } ${types}
      type Person @authenticated { name: String, netPay: Int ${MANAGE}, boss: Person, after: Int ${MANAGE} }`);

  it.each([
    ['an argument', 'by: Int, netPay: Int', ''],
    ['a condition', 'by: C', 'input C { netPay: Int }'],
    ['an operator', 'by: C', 'input C { net_pay_gte: Int }'],
    ['a sort order', 'by: [PeopleOrderBy]', 'enum PeopleOrderBy { NAME_ASC, NET_PAY_DESC }'],
    ['the field of an order', 'by: O', 'input O { field: F } enum F { NET_PAY }'],
    [
      'a relation',
      'by: W',
      'input W { _and: [W], boss: B } input B { netPay: Cmp } input Cmp { _gt: Int }',
    ],
  ])('finds a guarded field in %s', (_, args, types) => {
    expect(people(args, types)).toEqual([expect.stringContaining('denied Person.netPay filter')]);
  });

  it.each([
    ['an open field', 'by: C', 'input C { name: String }'],
    ['an input with the same guard', 'by: C', `input C { netPay: Int ${MANAGE} }`],
    ['a filter under a guarded argument', `by: C ${MANAGE}`, 'input C { netPay: Int }'],
    ['paging', 'after: String', ''],
  ])('is silent on %s', (_, args, types) => {
    expect(people(args, types)).toEqual([]);
  });

  it("counts a type's guard, unless the route to the list demands as much", () => {
    const sdl = `type Query { cards(title: String): [Card] @authenticated, room: Room @authenticated }
      type Room @roomCapability { id: ID, cards(title: String): [Card] } ${CARD}`;
    expect(advice(sdl)).toEqual([expect.stringMatching(/^Query.cards .* Card.title/)]);
  });
});

describe('COUNT_REVEALS_OBJECTS', () => {
  const fields = (sdl) => adviceOf('COUNT_REVEALS_OBJECTS')(sdl).map((text) => text.split(' ')[0]);
  const connection = (guard) => `type Query { cards(roomId: ID): Cards ${guard} } ${CARD}
    type Cards @guardedByParent { edges: [Edge], pageInfo: PageInfo, totalCount: Int }
    type Edge @guardedByParent { cursor: String, node: Card }
    type PageInfo @public { endCursor: String }`;

  it("finds a connection's count and cursors", () => {
    expect(fields(connection('@authenticated'))).toEqual([
      'Cards.pageInfo',
      'Cards.totalCount',
      'Edge.cursor',
    ]);
  });

  it('is silent where all who reach them may see the objects', () => {
    expect(fields(connection('@roomCapability'))).toEqual([]);
  });

  it('is silent on a pageInfo without cursors', () => {
    const sdl = connection('@authenticated').replace('endCursor', 'hasNextPage');
    expect(fields(sdl)).not.toContain('Cards.pageInfo');
  });

  it('finds a count beside its list, and an aggregate beside its nodes', () => {
    const sdl = `type Query @authenticated { cards: [Card], cardCount: Int, visitCount: Int, cards_aggregate: A }
      type A @authenticated { aggregate: Sums, nodes: [Card] } type Sums @authenticated { count: Int } ${CARD}`;
    expect(fields(sdl)).toEqual(['Query.cardCount', 'A.aggregate']);
  });
});
