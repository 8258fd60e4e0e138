import { MANAGE, modelOf, room } from './model';

export const app = modelOf(`type Query {
  room(roomId: ID): Room @roomCapability @admits(kind: "apiKey")
  board(boardId: ID): Int ${room('edit', 'via: "board"')}
  motd: Motd @public
  me: Motd @authenticated @admits(kind: "agent")
}
type Mutation {
  kick(roomId: ID): Receipt ${room('kick', 'override: "manage"')}
  rename(roomId: ID, input: RenameInput ${MANAGE}): Int ${room('edit')}
  touch: Room @authenticated
}
input RenameInput { teamId: ID @teamCapability(capability: "plan") }
type Room @roomCapability {
  id: ID
  email: String @owner(id: "parent.id")
}
type Receipt @guardedByParent { at: Int }
type Motd @public { text: String, draft: String @authenticated }
type Orphan @public { x: Int }`);
