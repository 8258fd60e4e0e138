// As in the server: each decision goes to the request's audit trail.
const { Trail } = require('../../../dist/src/audit/trail');
const usher = require('./usher');

module.exports = (guarded) => ({
  ...usher(guarded, { onDecision: (decision, { trail }) => trail.record(decision) }),
  contextFor: (user) => ({ user, trail: new Trail('query') }),
});
