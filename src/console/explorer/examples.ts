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
    query: `# Press the play button, then pick
# another account and try again.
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
    summary: 'Your role and capabilities in each room.',
    query: `# Switch account and run it again:
# each role holds something else.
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
    query: `# Needs code:edit. Run it as the
# candidate, then as the observer.
mutation EditCode($roomId: ID!) {
  editCode(input: {
    roomId: $roomId
    text: "const answer = 42;"
  }) {
    code {
      text
      version
    }
  }
}
`,
    variables: { roomId: '' },
  },
  {
    name: 'WatchChat',
    title: 'Listen to the chat',
    summary: 'A subscription, checked again for every event.',
    query: `# Leave this running, and send a
# message from another browser tab.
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
    query: `# Observers may chat too.
mutation SendChat($roomId: ID!) {
  sendChatMessage(input: {
    roomId: $roomId
    text: "Hello!"
  }) {
    message {
      id
      text
    }
  }
}
`,
    variables: { roomId: '' },
  },
  {
    name: 'CreateRoom',
    title: 'Host a room',
    summary: 'Its host may invite, kick and assign roles.',
    query: `# Only the host sees inviteCode.
mutation CreateRoom {
  createRoom(input: {
    name: "My first room"
    mode: PEER
  }) {
    room {
      id
      inviteCode
      myRole
      myCapabilities
    }
  }
}
`,
  },
];

const BLANK_ROOM_ID = /("roomId"\s*:\s*)""/;

/** Puts `roomId` into the text of the variables editor, where it has been left blank. */
export function fillRoomId(variables: string, roomId: string): string {
  return variables.replace(BLANK_ROOM_ID, (_, key: string) => key + JSON.stringify(roomId));
}
