const { applyMiddleware } = require('graphql-middleware');
const { rule, shield } = require('graphql-shield');
const { ENTRY, FIELDS, FORBIDDEN, contextWithLoader, holds } = require('../rooms');
const unguarded = require('./unguarded');

const roomIdOf = (parent, args) => args.id ?? parent.id;

// A key of our own, because the "strict" cache hashes the whole room for each field.
const needs = (capability) =>
  rule(capability, { cache: roomIdOf })((parent, args, { memberships }) =>
    memberships.load(roomIdOf(parent, args)).then((membership) => holds(membership, capability)),
  );

function rulesFor(guarded) {
  if (guarded === 'root') return { Query: { room: needs(ENTRY) } };
  if (guarded === 'type') return { Room: needs(ENTRY) };
  const rules = new Map(FIELDS.map(({ capability }) => [capability, needs(capability)]));
  const byField = FIELDS.map(({ name, capability }) => [name, rules.get(capability)]);
  return { Room: Object.fromEntries(byField) };
}

/** Shield wraps every field, also those without a rule. This keeps it to the guarded type. */
function middlewareFor(schema, rules) {
  const everywhere = shield(rules, { fallbackError: FORBIDDEN }).generate(schema);
  return Object.fromEntries(Object.keys(rules).map((type) => [type, everywhere[type]]));
}

module.exports = (guarded) => {
  const { schema } = unguarded();
  return {
    schema: applyMiddleware(schema, middlewareFor(schema, rulesFor(guarded))),
    contextFor: contextWithLoader,
  };
};
