import type { Page } from '../shell/page';

export interface Example {
  /** The operation's name, which GraphiQL also gives to its tab. */
  name: string;
  title: string;
  summary: string;
  /** It is offered only where this area is switched on. */
  area: NonNullable<Page['area']>;
  query: string;
  variables?: Record<string, string>;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'WhoAmI',
    title: 'Who am I?',
    summary: 'Your account, and what it may do on the platform.',
    area: 'accounts',
    query: `# Press the play button, then pick another account and try again.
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
    area: 'rooms',
    query: `# Switch account and run it again: each role holds something else.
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
    name: 'OneRoom',
    title: 'A field for hosts',
    summary: 'One field is refused, and its siblings still answer.',
    area: 'rooms',
    query: `# Unless you host this room, one field is underlined before you run.
query OneRoom($roomId: ID!) {
  room(id: $roomId) {
    name
    myRole
    inviteCode
  }
}
`,
    variables: { roomId: '' },
  },
  {
    name: 'EditCode',
    title: 'A guarded edit',
    summary: 'A candidate may edit. An observer is told why not.',
    area: 'rooms',
    query: `# Needs code:edit. Run it as the candidate, then as the observer.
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
    area: 'rooms',
    query: `# Leave this running, and send a message from another browser tab.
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
    area: 'rooms',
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
    area: 'rooms',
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
  {
    name: 'MyTenant',
    title: 'My tenant',
    summary: 'Any member sees it. Only an admin lists its members.',
    area: 'tenants',
    query: `# Compare a tenant's viewer with its admin.
query MyTenant {
  tenant {
    name
    myRole
    myCapabilities
  }
  tenantMembers {
    nodes {
      role
      user {
        username
      }
    }
  }
}
`,
  },
  {
    name: 'Dashboards',
    title: 'Dashboards',
    summary: 'An analyst sees private ones. A viewer does not.',
    area: 'tenants',
    query: `# The list holds only those that you may open.
query Dashboards {
  dashboards {
    nodes {
      name
      isPublic
      myCapabilities
    }
  }
}
`,
  },
  {
    name: 'ShareDashboard',
    title: 'A guarded input',
    summary: 'An editor may create a dashboard, but not share it with all.',
    area: 'tenants',
    query: `# As a tenant's editor, delete the allowGlobal line, and it passes.
mutation ShareDashboard {
  createDashboard(input: {
    name: "For everyone"
    allowGlobal: true
  }) {
    __typename
  }
}
`,
  },
  {
    name: 'MyWorkspaces',
    title: 'My workspaces',
    summary: 'Your role and capabilities in each workspace.',
    area: 'workspaces',
    query: `# Only running tells which workspaces these are.
query MyWorkspaces {
  workspaces {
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
    name: 'RequestChange',
    title: 'Request a change',
    summary: 'Each write is a request, which a validator decides.',
    area: 'workspaces',
    query: `# Without a workspaceId, the note is yours alone.
mutation RequestChange {
  createEntity(input: {
    type: "note"
    title: "My first note"
  }) {
    request {
      status
      explanation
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
