export interface Example {
  /** The operation's name, which GraphiQL also gives to its tab. */
  name: string;
  title: string;
  summary: string;
  query: string;
  variables?: Record<string, string>;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'WhoAmI',
    title: 'Who am I?',
    summary: 'Your account, and what it may do on the platform.',
    query: `# Run this signed out, then signed in.
# Ctrl-Enter or the play button runs it.
query WhoAmI {
  viewer {
    username
    capabilities
  }
}
`,
  },
  {
    name: 'MyRooms',
    title: 'My rooms',
    summary: 'Each room gives you a role, and capabilities with it.',
    query: `# Switch account and run it again: the same
# room grants each role something else.
query MyRooms {
  rooms(first: 10) {
    nodes {
      id
      name
      myRole
      myCapabilities
    }
  }
}
`,
  },
  {
    name: 'EditCode',
    title: 'A guarded edit',
    summary: 'A candidate may edit. An observer is told why not.',
    query: `# Needs code:edit in this room. Run it as the
# candidate, then as the observer.
mutation EditCode($roomId: ID!, $text: String!) {
  editCode(input: { roomId: $roomId, text: $text }) {
    code {
      text
      version
    }
  }
}
`,
    variables: { roomId: '', text: 'const answer = 42;' },
  },
  {
    name: 'WatchChat',
    title: 'Listen to the chat',
    summary: 'A subscription, checked again for every event.',
    query: `# Leave this running. In another browser tab,
# sign in as someone else and send a message.
subscription WatchChat($roomId: ID!) {
  chatMessageSent(roomId: $roomId) {
    id
    text
  }
}
`,
    variables: { roomId: '' },
  },
  {
    name: 'SendChat',
    title: 'Send a message',
    summary: 'Two browser tabs can be two people.',
    query: `# Every participant may chat, observers too.
mutation SendChat($roomId: ID!, $text: String!) {
  sendChatMessage(input: { roomId: $roomId, text: $text }) {
    message {
      id
      text
    }
  }
}
`,
    variables: { roomId: '', text: 'Hello!' },
  },
  {
    name: 'CreateRoom',
    title: 'Host a room',
    summary: 'Its host may invite, kick and assign roles.',
    query: `# Only the host sees the invite code.
mutation CreateRoom($name: String!) {
  createRoom(input: { name: $name, mode: PEER }) {
    room {
      id
      inviteCode
      myRole
      myCapabilities
    }
  }
}
`,
    variables: { name: 'My first room' },
  },
];

const BLANK_ROOM_ID = /("roomId"\s*:\s*)""/;

/** Puts `roomId` into the text of the variables editor, where it has been left blank. */
export function fillRoomId(variables: string, roomId: string): string {
  return variables.replace(BLANK_ROOM_ID, (_, key: string) => key + JSON.stringify(roomId));
}
