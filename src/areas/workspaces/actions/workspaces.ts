import { randomUUID } from 'node:crypto';
import { callerId } from '../../context';
import type { Context } from '../context';
import type {
  CreateWorkspaceInput,
  DeleteWorkspaceInput,
  RenameWorkspaceInput,
  SetValidationRulesInput,
} from '../generated';
import { line, readInput } from '../../input';
import { CREATOR, memberId, Members, Workspaces, type Workspace } from '../entities';
import { submit } from '../requests/actions/submit';
import type { Change, ChangeRequest } from '../requests/entities';
import { validationRules } from '../requests/validation-policy';

const name = line(100);

/** The one write that is no request: there is no workspace yet to ask. */
export async function createWorkspace(
  context: Context,
  input: CreateWorkspaceInput,
): Promise<Workspace> {
  const { db, trail } = context;
  const [id, userId, now] = [randomUUID(), callerId(context), new Date()];
  const times = { createdAt: now, updatedAt: now };
  const workspace = { id, ...readInput({ name }, input), validationRules: {}, ...times };
  await db.insert(Workspaces, workspace);
  await db.insert(Members, {
    id: memberId(id, userId),
    workspaceId: id,
    userId,
    role: CREATOR,
    ...times,
  });
  trail.about({ kind: 'workspace', id, scope: 'workspace', scopeId: id });
  return workspace;
}

function itself({ workspaceId }: DeleteWorkspaceInput): Pick<Change, 'workspaceId' | 'subjectId'> {
  return { workspaceId, subjectId: workspaceId };
}

export function renameWorkspace(
  context: Context,
  input: RenameWorkspaceInput,
): Promise<ChangeRequest> {
  const content = readInput({ name }, input);
  return submit(context, input, {
    ...itself(input),
    subject: 'WORKSPACE',
    operation: 'UPDATE',
    content,
  });
}

export function deleteWorkspace(
  context: Context,
  input: DeleteWorkspaceInput,
): Promise<ChangeRequest> {
  return submit(context, input, {
    ...itself(input),
    subject: 'WORKSPACE',
    operation: 'DELETE',
    content: {},
  });
}

export function setValidationRules(
  context: Context,
  input: SetValidationRulesInput,
): Promise<ChangeRequest> {
  const content = readInput({ validationRules }, input);
  return submit(context, input, {
    ...itself(input),
    subject: 'VALIDATION_RULES',
    operation: 'UPDATE',
    content,
  });
}
