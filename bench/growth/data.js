const { ask } = require('../support/client');

const CREATE_TENANT = `mutation { createTenant(input: { name: "Acme" }) { tenant { id } } }`;
const CREATE_TYPE = `mutation {
  createEntityType(input: {
    name: "Order"
    fields: [{ name: "title", type: TEXT }, { name: "amount", type: NUMBER }]
  }) { entityType { id } }
}`;
const CREATE_RECORD = `mutation ($entityTypeId: ID!) {
  createRecord(input: { entityTypeId: $entityTypeId, data: { title: "Paper", amount: 12 } }) {
    record { id }
  }
}`;

/** Gives a caller a tenant whose one entity type has all the records. Resolves to the type's id. */
async function seedRecords({ sql }, server, { token }, rows) {
  await ask(server, { token, query: CREATE_TENANT });
  const { entityType } = (await ask(server, { token, query: CREATE_TYPE })).createEntityType;
  await ask(server, { token, query: CREATE_RECORD, variables: { entityTypeId: entityType.id } });
  await sql(
    `INSERT INTO records (id, tenant_id, entity_type_id, field_values, created_at, updated_at)
     SELECT gen_random_uuid(), tenant_id, entity_type_id, field_values, at, at
     FROM records, generate_series($1 - 1, 1, -1) AS n,
       LATERAL (VALUES (now() - n * interval '1 s')) AS made (at)`,
    [rows],
  );
  return entityType.id;
}

/** Older reads of rooms by the callers in turn. One in 97 was refused. */
async function seedEvents({ sql }, callers, rows) {
  await sql(
    `INSERT INTO events (type, user_id, subject_id, scope, scope_id, data, timestamp)
     SELECT CASE n % 97 WHEN 0 THEN 'room.read.rejected' ELSE 'room.read.approved' END,
            ($1::uuid[])[1 + n % cardinality($1)], room, 'room', room, '{"decisions": []}',
            now() - interval '1 h' - n * interval '1 s'
     FROM generate_series($2::integer, 1, -1) AS n,
       LATERAL (VALUES (md5('room' || n / 50)::uuid::text)) AS about (room)`,
    [callers.map(({ id }) => id), rows],
  );
}

module.exports = { seedEvents, seedRecords };
