import { parse } from 'graphql';
import { buildModel } from '../../../src/analysis/model';
import { DRIVE, READ } from '../../relations/support/drive';

export const DRIVE_SDL = `type Query {
  read(docId: ID): Int ${READ}
  approve(docId: ID): Int @docCapability(capability: "doc:approve")
  delete(docId: ID): Int @docCapability(capability: "doc:delete")
  browse(folderId: ID): Int @folderCapability(capability: "folder:read")
}`;

export function modelWith(policy = DRIVE, sdl = DRIVE_SDL, more = {}) {
  const scopes = Object.keys(policy.scopes);
  const supplied = { memberships: scopes, objects: scopes, locators: [], defaults: [] };
  return buildModel({ policy, documents: [parse(sdl)], ...supplied, ...more });
}
