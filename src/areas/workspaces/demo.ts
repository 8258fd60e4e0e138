import { findUser } from '../accounts';
import type { Act, DemoPart } from '../area';
import type { Context } from './context';
import { createEntity, createMessage, updateEntity } from './actions/content';
import { addMember } from './actions/members';
import { createWorkspace } from './actions/workspaces';
import { validate } from './requests/actions/validate';
import type { ChangeRequest } from './requests/entities';

// The accounts of the demo room, so that one sign-in shows a role in two scopes.
const OWNER = 'demo-interviewer';
const EDITOR = 'demo-candidate';
const MEMBERS = [
  ['demo-admin', 'ADMIN'],
  [EDITOR, 'EDITOR'],
  ['demo-observer', 'VIEWER'],
] as const;

export const DEMO_MEMBERS: readonly DemoPart[] = [[OWNER, 'OWNER'] as const, ...MEMBERS].map(
  ([username, role]) => ({ username, part: `${role} of the demo workspace` }),
);

export async function seedWorkspaces(act: Act<Context>): Promise<void> {
  /** No worker can see the seed before it commits, so the seed runs the validator itself. */
  const ask = (
    username: string,
    operation: string,
    action: (context: Context) => Promise<ChangeRequest>,
  ): Promise<ChangeRequest> =>
    act(username, operation, async (context) => {
      const request = await action(context);
      return request.status === 'QUEUED' ? validate(context, request) : request;
    });

  const { id: workspaceId } = await act(OWNER, 'createWorkspace', (context) =>
    createWorkspace(context, { name: 'Demo workspace' }),
  );
  for (const [username, role] of MEMBERS) {
    await ask(OWNER, 'addWorkspaceMember', async (context) => {
      const user = await findUser(context.db, username);
      return addMember(context, { workspaceId, userId: user?.id ?? username, role });
    });
  }

  const { subjectId: entityId } = await ask(EDITOR, 'createEntity', (context) =>
    createEntity(context, { workspaceId, type: 'note', title: 'Launch plan', content: 'Ship it.' }),
  );
  await ask(EDITOR, 'updateEntity', (context) =>
    updateEntity(context, {
      entityId,
      content: 'Freeze on Monday, rehearse the rollback on Tuesday, and ship on Wednesday.',
      source: 'AI_PROPOSAL',
    }),
  );
  await ask(EDITOR, 'createConversationMessage', (context) =>
    createMessage(context, {
      workspaceId,
      text: 'My assistant has proposed a fuller launch plan.',
    }),
  );
}
