const { postExecRule, preExecRule, wrapExecuteFn } = require('@graphql-authz/core');
const { execute } = require('graphql');
const { ENTRY, FIELDS, contextWithLoader, holds } = require('../rooms');
const unguarded = require('./unguarded');

const check = ({ memberships }, id, capability) =>
  memberships.load(id).then((membership) => holds(membership, capability));

// Only a rule that runs after execution sees an object. It has the room's id selected for it.
const afterwards = postExecRule({ selectionSet: '{ id }' });

const rules = {
  root: preExecRule()((context, args) => check(context, args.id, ENTRY)),
  type: afterwards((context, _, room) => check(context, room.id, ENTRY)),
  ...Object.fromEntries(
    FIELDS.map(({ capability }) => [
      capability,
      afterwards((context, _, __, room) => check(context, room.id, capability)),
    ]),
  ),
};

const needs = (name) => ({ __authz: { rules: [name] } });

const authSchemas = {
  root: { Query: { room: needs('root') } },
  type: { Room: needs('type') },
  field: {
    Room: Object.fromEntries(FIELDS.map(({ name, capability }) => [name, needs(capability)])),
  },
};

module.exports = (guarded) => {
  const guardedExecute = wrapExecuteFn(execute, { rules, authSchema: authSchemas[guarded] });
  return {
    schema: unguarded().schema,
    contextFor: contextWithLoader,
    // It denies by throwing, and the server answers with that one error.
    execute: (args) => guardedExecute(args).catch((error) => ({ errors: [error] })),
  };
};
