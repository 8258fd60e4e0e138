import { makeExecutableSchema } from '@graphql-tools/schema';
import { createAuthorizer } from '../../../src';
import { run } from '../../directives/support/run';

export const DRIVE = {
  platform: { roles: { USER: [], ADMIN: { inherits: 'USER' }, ROOT: { inherits: 'ADMIN' } } },
  scopes: {
    team: { links: { subteams: 'team' }, roles: { MEMBER: { heldBy: ['subteams.MEMBER'] } } },
    folder: {
      links: { parent: 'folder', viewers: 'team' },
      flags: ['open'],
      roles: {
        VIEWER: {
          grants: ['folder:read'],
          heldBy: ['parent.VIEWER', 'viewers.MEMBER', 'open'],
          guests: true,
        },
        EDITOR: { inherits: 'VIEWER', heldBy: ['parent.EDITOR'] },
      },
    },
    doc: {
      links: { folder: 'folder' },
      flags: ['published', 'locked'],
      unless: ['BLOCKED'],
      owner: ['doc:delete'],
      roles: {
        BLOCKED: [],
        AUTHOR: ['doc:edit'],
        REVIEWER: [],
        READER: {
          grants: ['doc:read'],
          heldBy: ['AUTHOR', 'folder.VIEWER', 'published', 'platform.ADMIN'],
          guests: true,
        },
        APPROVER: {
          grants: ['doc:approve'],
          heldBy: [{ all: ['REVIEWER', 'folder.EDITOR'] }],
          unless: ['AUTHOR', 'locked'],
        },
      },
    },
  },
};

/** The drive's policy, after a change to a copy of its scopes. */
export function driveWith(change) {
  const policy = structuredClone(DRIVE);
  change(policy.scopes, policy);
  return policy;
}

export const ada = { id: 'ada', role: 'USER' };
export const READ = '@docCapability(capability: "doc:read")';

/**
 * An authorizer over data that a test can change. Its keys are such as `doc 7`, and each value has
 * the object's `links` and `flags`, and Ada's `role`, `owner` and `withheld`.
 */
export function drive(data, { policy = DRIVE, ...options } = {}) {
  const calls = [];
  const loaders = (option, answer) =>
    Object.fromEntries(
      Object.keys(policy.scopes).map((scope) => [
        scope,
        async (ids, actor) => {
          calls.push({ option, scope, ids });
          return ids.map((id) => data[`${scope} ${id}`]).map((one) => one && answer(one, actor));
        },
      ]),
    );
  const onError = jest.fn();
  const authorizer = createAuthorizer({
    policy,
    actor: ({ user }) => user,
    onError,
    onWarning: () => undefined,
    ...options,
    memberships: {
      ...loaders('memberships', ({ role, owner, withheld }, { id }) =>
        id === 'ada' ? { role, owner, withheld } : null,
      ),
      ...options.memberships,
    },
    objects: {
      ...loaders('objects', ({ links, flags }) => ({ links, flags })),
      ...options.objects,
    },
  });
  const about = (object) => ({ scope: object.split(' ')[0], id: object.split(' ')[1] });
  return {
    authorizer,
    calls,
    onError,
    roles: (object, user = ada) => authorizer.roles({ user }, about(object)),
    held: (object, user = ada) => authorizer.capabilities({ user }, about(object)),
    explain: (capability, object, user = ada) =>
      authorizer.explain({ user }, capability, about(object)),
    /** Guards a schema, and gives a function that runs operations on it. */
    serve(sdl, resolvers = {}) {
      const typeDefs = [authorizer.typeDefs, sdl];
      const schema = authorizer.guard(makeExecutableSchema({ typeDefs, resolvers }));
      return (source, user = ada) => run(schema, source, { user });
    },
  };
}

export const range = (length) => Array.from({ length }, (_, index) => index);

/** The folders `<name>0`, `<name>1`, …, each inside the next. Ada views the last. */
export function nestedFolders(name, count) {
  const folder = (index) =>
    index === count - 1 ? { role: 'VIEWER' } : { links: { parent: `${name}${index + 1}` } };
  return Object.fromEntries(range(count).map((index) => [`folder ${name}${index}`, folder(index)]));
}
