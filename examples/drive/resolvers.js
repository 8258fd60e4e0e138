// They read and write rows. Who may call them is in schema.graphql and policy.yml.
const { GraphQLError } = require('graphql');
const { authorizer } = require('./authorizer');

const one = async (rows) => (await rows)[0];
const changed = async (rows) => (await rows).length > 0;

const REMOVE_MEMBER = 'delete from team_members where team_id = $1 and user_id = $2 returning 1';

function checkPage(first, after) {
  const refuse = (message) => {
    throw new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
  };
  if (first < 1 || first > 100) refuse('"first" must be from 1 to 100.');
  if (!/^\d+$/.test(after) || Number(after) >= 2 ** 31) refuse(`"after" must be a document's id.`);
}

const Query = {
  async docs(_, { first, after }, context) {
    checkPage(first, after);
    const target = { scope: 'doc', column: 'd.id', firstParameter: 3 };
    const { text, values } = await authorizer.filter(context, 'doc:read', target);
    const page = `select * from docs d where d.id > $1 and ${text} order by d.id limit $2`;
    return context.sql(page, [after, first, ...values]);
  },
  doc: (_, { docId }, { sql }) => one(sql('select * from docs where id = $1', [docId])),
  folder: (_, { folderId }, { sql }) => one(sql('select * from folders where id = $1', [folderId])),
};

const Doc = {
  myCapabilities: ({ id }, _, context, info) =>
    authorizer.capabilities(context, { scope: 'doc', id, info }),
};

const Folder = {
  folders: ({ id }, _, { sql }) =>
    sql('select * from folders where parent_id = $1 order by id', [id]),
  docs: ({ id }, _, { sql }) => sql('select * from docs where folder_id = $1 order by id', [id]),
};

const Mutation = {
  createDoc: (_, { folderId, title }, { sql }) =>
    one(sql('insert into docs (folder_id, title) values ($1, $2) returning *', [folderId, title])),
  async editDoc(_, { docId, body }, { sql, edits }) {
    const doc = await one(
      sql('update docs set body = $2 where id = $1 returning *', [docId, body]),
    );
    edits.publish(docId, doc);
    return doc;
  },
  publishDoc: (_, { docId }, { sql }) =>
    one(sql('update docs set published_at = now() where id = $1 returning *', [docId])),
  shareDoc: (_, { docId, userId, role }, { sql }) =>
    changed(
      sql(
        `insert into doc_members values ($1, $2, $3)
         on conflict (doc_id, user_id) do update set role = $3 returning 1`,
        [docId, userId, role],
      ),
    ),
  shareFolder: (_, { folderId, teamId, canEdit }, { sql }) =>
    changed(
      sql(
        `insert into folder_teams select $1, id, $3 from teams where id = $2
         on conflict (folder_id, team_id) do update set can_edit = $3 returning 1`,
        [folderId, teamId, canEdit],
      ),
    ),
  moveFolder: (_, { folderId, parentId }, { sql }) =>
    changed(
      sql('update folders set parent_id = $2 where id = $1 returning 1', [folderId, parentId]),
    ),
  addMember: (_, { teamId, userId }, { sql }) =>
    changed(
      sql(`insert into team_members values ($1, $2, 'MEMBER') on conflict do nothing returning 1`, [
        teamId,
        userId,
      ]),
    ),
  removeMember: (_, { teamId, userId }, { sql }) => changed(sql(REMOVE_MEMBER, [teamId, userId])),
  leaveTeam: (_, { teamId }, { sql, user }) => changed(sql(REMOVE_MEMBER, [teamId, user.id])),
};

const Subscription = {
  docEdited: {
    subscribe: (_, { docId }, { edits }) => edits.subscribe(docId),
    resolve: (doc) => doc,
  },
};

module.exports = { resolvers: { Query, Doc, Folder, Mutation, Subscription } };
