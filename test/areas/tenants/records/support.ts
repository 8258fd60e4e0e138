import { randomUUID } from 'node:crypto';

export const DEAL = [
  { name: 'name', type: 'TEXT', isRequired: true },
  { name: 'amount', type: 'NUMBER' },
  { name: 'isPaid', type: 'BOOLEAN' },
  { name: 'due', type: 'DATE' },
  { name: 'stage', type: 'SELECT', options: ['Lead', 'Won', 'Lost'] },
  { name: 'extra', type: 'JSON' },
];

export const RECORDS = `query (
  $entityTypeId: ID!, $filter: RecordFilterInput, $orderBy: RecordOrderInput, $first: Int, $after: String
) {
  records(entityTypeId: $entityTypeId, filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    totalCount nodes { data } pageInfo { hasNextPage endCursor }
  }
}`;

export async function newType(admin, fields: object[] = DEAL) {
  const input = { name: `Deal ${randomUUID()}`, fields };
  return (await admin.did('createEntityType', input, 'entityType { id }')).entityType.id;
}

export async function addRecord(client, entityTypeId, data: object = { name: 'Mill' }) {
  return (await client.did('createRecord', { entityTypeId, data }, 'record { id }')).record.id;
}

export async function readRecord(client, id) {
  const query = `query ($id: ID!) {
    record(id: $id) { data outdatedFields removedValues { field value } }
  }`;
  return (await client.data(query, { id })).record;
}

/** The data of the records on all pages. */
export async function listData(client, variables) {
  const { nodes, pageInfo } = (await client.data(RECORDS, variables)).records;
  const data = nodes.map((record) => record.data);
  if (!pageInfo.hasNextPage) return data;
  return [...data, ...(await listData(client, { ...variables, after: pageInfo.endCursor }))];
}
