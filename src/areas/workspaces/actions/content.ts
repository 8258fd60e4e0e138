import { z } from 'zod';
import { callerId } from '../../context';
import type { Context } from '../context';
import type {
  CreateConversationMessageInput,
  CreateEntityInput,
  DeleteConversationMessageInput,
  DeleteEntityInput,
  UpdateConversationMessageInput,
  UpdateEntityInput,
} from '../generated';
import { badInput, countCharacters, line, readInput, storable, text } from '../../input';
import { jsonObject } from '../fields';
import { loadEntityOrigin, loadMessageOrigin, type Origin } from '../locators';
import { submit } from '../requests/actions/submit';
import type { Change, ChangeRequest } from '../requests/entities';

const MAX_CONTENT = 100_000;

const ENTITY = {
  type: line(50),
  title: line(200),
  content: storable.refine(
    (value) => countCharacters(value) <= MAX_CONTENT,
    `must be at most ${MAX_CONTENT} characters long`,
  ),
  data: jsonObject,
};

const MESSAGE = { text: text(20_000) };

export function createEntity(context: Context, input: CreateEntityInput): Promise<ChangeRequest> {
  const content = readInput(ENTITY, {
    ...input,
    content: input.content ?? '',
    data: input.data ?? {},
  });
  return submit(context, input, {
    workspaceId: input.workspaceId ?? null,
    ownerId: callerId(context),
    subject: 'ENTITY',
    operation: 'CREATE',
    content,
  });
}

export async function updateEntity(
  context: Context,
  input: UpdateEntityInput,
): Promise<ChangeRequest> {
  const content = readInput(z.object(ENTITY).partial().shape, input);
  if (Object.keys(content).length === 0) {
    throw badInput('input', 'must hold a type, a title, content or data', 'NOTHING_TO_CHANGE');
  }
  const entity = subjectAt(await loadEntityOrigin(context.db, input.entityId));
  return submit(context, input, { ...entity, subject: 'ENTITY', operation: 'UPDATE', content });
}

export async function deleteEntity(
  context: Context,
  input: DeleteEntityInput,
): Promise<ChangeRequest> {
  const entity = subjectAt(await loadEntityOrigin(context.db, input.entityId));
  return submit(context, input, { ...entity, subject: 'ENTITY', operation: 'DELETE', content: {} });
}

const subject = 'CONVERSATION_MESSAGE';

export function createMessage(
  context: Context,
  input: CreateConversationMessageInput,
): Promise<ChangeRequest> {
  const { workspaceId } = input;
  const content = readInput(MESSAGE, input);
  return submit(context, input, { workspaceId, subject, operation: 'CREATE', content });
}

export async function updateMessage(
  context: Context,
  input: UpdateConversationMessageInput,
): Promise<ChangeRequest> {
  const content = readInput(MESSAGE, input);
  const message = subjectAt(await loadMessageOrigin(context.db, input.messageId));
  return submit(context, input, { ...message, subject, operation: 'UPDATE', content });
}

export async function deleteMessage(
  context: Context,
  input: DeleteConversationMessageInput,
): Promise<ChangeRequest> {
  const message = subjectAt(await loadMessageOrigin(context.db, input.messageId));
  return submit(context, input, { ...message, subject, operation: 'DELETE', content: {} });
}

function subjectAt(origin: Origin | null): Pick<Change, 'workspaceId' | 'subjectId' | 'ownerId'> {
  if (!origin) throw new Error('A guard has let a change to an unknown subject pass.');
  return { workspaceId: origin.workspaceId, subjectId: origin.id, ownerId: origin.authorId };
}
