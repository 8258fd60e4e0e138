import { z } from 'zod';
import type { Context } from '../context';
import type { ChangeOperation, DeleteWorkspaceSettingInput } from '../generated';
import { readInput } from '../../input';
import { settingId } from '../entities';
import { json } from '../fields';
import { submit } from '../requests/actions/submit';
import type { ChangeRequest } from '../requests/entities';

const key = z
  .string()
  .regex(
    /^[a-z][\w.-]{0,99}$/i,
    'must be a letter, then up to 99 letters, digits, "_", "." or "-"',
  );

export function changeSetting(
  context: Context,
  operation: ChangeOperation,
  input: DeleteWorkspaceSettingInput & { readonly value?: unknown },
): Promise<ChangeRequest> {
  const { workspaceId } = input;
  const content = readInput({ key, value: json.optional() }, input);
  const subjectId = settingId(workspaceId, content.key);
  return submit(context, input, {
    workspaceId,
    subject: 'SETTINGS',
    subjectId,
    operation,
    content,
  });
}
