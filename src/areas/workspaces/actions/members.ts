import { loadUser } from '../../accounts';
import { callerId } from '../../context';
import type { Context } from '../context';
import type {
  AddWorkspaceMemberInput,
  ChangeOperation,
  ChangeWorkspaceRoleInput,
  LeaveWorkspaceInput,
  RemoveWorkspaceMemberInput,
} from '../generated';
import { badInput } from '../../input';
import { CREATOR, memberId } from '../entities';
import { submit } from '../requests/actions/submit';
import type { ChangeRequest } from '../requests/entities';

export const addMember = (
  context: Context,
  input: AddWorkspaceMemberInput,
): Promise<ChangeRequest> => changeMember(context, 'CREATE', input);

export const changeRole = (
  context: Context,
  input: ChangeWorkspaceRoleInput,
): Promise<ChangeRequest> => changeMember(context, 'UPDATE', input);

export const removeMember = (
  context: Context,
  input: RemoveWorkspaceMemberInput,
): Promise<ChangeRequest> => changeMember(context, 'DELETE', input);

export const leaveWorkspace = (
  context: Context,
  input: LeaveWorkspaceInput,
): Promise<ChangeRequest> =>
  changeMember(context, 'DELETE', { ...input, userId: callerId(context) });

async function changeMember(
  context: Context,
  operation: ChangeOperation,
  input: RemoveWorkspaceMemberInput & Partial<AddWorkspaceMemberInput>,
): Promise<ChangeRequest> {
  const { workspaceId, role } = input;
  if (role === CREATOR) {
    const fault = `cannot be ${CREATOR}, which only a workspace's creator is`;
    throw badInput('role', fault, 'ROLE_NOT_ASSIGNABLE');
  }
  const user = await loadUser(context.db, input.userId);
  if (!user || user.status === 'DELETED') {
    throw badInput('userId', 'is not the id of an account', 'USER_NOT_FOUND');
  }
  return submit(context, input, {
    workspaceId,
    subject: 'MEMBER',
    subjectId: memberId(workspaceId, user.id),
    operation,
    content: { userId: user.id, ...(role && { role }) },
    // Only in their own request: nobody gets to see or decide another's proposal to remove them.
    ownerId: user.id === callerId(context) ? user.id : undefined,
  });
}
