// The permission tables, restated. They are never read from schema/policy.yml.

export const OF_USERS = [
  'room:create',
  'room:join',
  'room:list',
  'room:delete-own',
  'problem:view',
  'user:view-profile',
  'user:edit-self',
  'session:view-own',
  'report:view-own',
];
export const PLATFORM_CAPABILITIES = [
  ...OF_USERS,
  'room:delete-any',
  'room:join-any',
  'room:force-close',
  'problem:create',
  'problem:edit',
  'problem:delete',
  'user:list',
  'user:manage',
  'user:ban',
  'session:view-any',
  'report:view-any',
  'report:export',
  'platform:view-analytics',
  'platform:manage-settings',
];

// Interviewer, Candidate, Observer, Host.
export const HELD_BY = {
  'code:view': 'ICO',
  'code:edit': 'IC',
  'code:run': 'IC',
  'code:submit': 'IC',
  'whiteboard:view': 'ICO',
  'whiteboard:draw': 'IC',
  'media:audio': 'IC',
  'media:video': 'IC',
  'media:screenshare': 'IC',
  'chat:send': 'ICO',
  'ai:request-hint': 'IC',
  'ai:request-review': 'I',
  'recording:replay': 'ICOH',
  'room:change-phase': 'IH',
  'room:select-problem': 'H',
  'recording:toggle': 'H',
  'room:settings': 'H',
  'participant:invite': 'H',
  'participant:kick': 'H',
  'participant:assign-role': 'H',
};
export const ROOM_CAPABILITIES = Object.keys(HELD_BY);
