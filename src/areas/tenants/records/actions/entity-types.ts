import { randomUUID } from 'node:crypto';
import { brokenConstraint } from '../../../../database/failures';
import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../context';
import type { CreateEntityTypeInput, UpdateEntityTypeInput } from '../../generated';
import { badInput, line, readInput, text } from '../../../input';
import { fileAbout } from '../../filing';
import { enterDecidedTenant } from '../../standing';
import { EntityTypes, Records, type EntityType } from '../entities';
import { layOutFields } from '../fields';
import { holdEntityType } from '../loaders';

const NAMING = { name: line(100), description: text(1000).nullable() };

export async function createEntityType(
  context: Context,
  input: CreateEntityTypeInput,
): Promise<EntityType> {
  const now = new Date();
  const type: EntityType = {
    ...readInput(NAMING, { description: null, ...input }),
    ...layOutFields(input.fields, { fields: [], removedFields: [] }),
    id: randomUUID(),
    tenantId: await enterDecidedTenant(context),
    createdAt: now,
    updatedAt: now,
  };
  await context.db.insert(EntityTypes, type).catch(explainTakenName(type));
  fileAbout(context.trail, type.tenantId, 'entityType', type.id);
  return type;
}

/** It touches no record: what no longer fits stays stored, and is told apart when it is read. */
export async function updateEntityType(
  context: Context,
  input: UpdateEntityTypeInput,
): Promise<EntityType> {
  if (input.fields === null) throw badInput('fields', 'must not be null');
  const before = await beginChange(context, input.entityTypeId, 'NO KEY UPDATE');
  const changes = {
    ...readInput(NAMING, { ...before, ...input }),
    ...(input.fields && layOutFields(input.fields, before)),
    updatedAt: new Date(),
  };
  const { tenantId, id } = before;
  await context.db.update(EntityTypes, { tenantId, id }, changes).catch(explainTakenName(changes));
  return { ...before, ...changes };
}

export async function deleteEntityType(context: Context, entityTypeId: string): Promise<string> {
  // The lock waits for records that are being added, and keeps out later ones.
  const { tenantId, id, name } = await beginChange(context, entityTypeId, 'UPDATE');
  if (await context.db.existsBy(Records, { tenantId, entityTypeId: id })) {
    const message = `"${name}" still has records. Delete them first.`;
    throw new UsherError('CONFLICT', 'ENTITY_TYPE_IN_USE', message);
  }
  await context.db.delete(EntityTypes, { tenantId, id });
  return id;
}

async function beginChange(
  context: Context,
  id: string,
  lock: 'NO KEY UPDATE' | 'UPDATE',
): Promise<EntityType> {
  const type = await holdEntityType(context.db, await enterDecidedTenant(context), id, lock);
  fileAbout(context.trail, type.tenantId, 'entityType', type.id);
  return type;
}

function explainTakenName({ name }: Pick<EntityType, 'name'>): (error: unknown) => never {
  return (error) => {
    if (brokenConstraint(error) !== 'entity_types_by_name') throw error;
    const message = `Another entity type is called "${name}".`;
    throw new UsherError('CONFLICT', 'NAME_TAKEN', message, { field: 'name' });
  };
}
