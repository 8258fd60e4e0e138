import { parse, Source } from 'graphql';
import { buildModel } from '../../../src/analysis/model';

export const POLICY = {
  platform: { roles: { USER: ['post'], ADMIN: { inherits: 'USER', grants: ['manage'] } } },
  scopes: {
    room: { roles: { GUEST: ['view'], EDITOR: ['view', 'edit', 'run'] }, owner: ['kick'] },
    team: { roles: { MEMBER: ['read'], LEAD: ['read', 'plan'] } },
  },
};

export function modelOf(sdl, policy = POLICY) {
  return buildModel({
    policy,
    documents: [parse(new Source(sdl, 'app.graphql'))],
    memberships: Object.keys(policy.scopes),
    locators: ['board', 'card'],
    defaults: [],
  });
}

export const room = (capability, more = '') =>
  `@roomCapability(capability: "${capability}" ${more})`;
export const MANAGE = '@requires(capability: "manage")';
