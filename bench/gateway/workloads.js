const { graphqlSync } = require('graphql');
const { BLANK } = require('./marks');
const { projectIdOf, rootValue, schema } = require('./upstream/schema');

const PROJECT = 'id name description isArchived';
const NOTE = 'id projectId title body author status position score isPinned createdAt';
const FIVE = [0, 1, 2, 3, 4];

const notes = (first) => (team) => ({
  query: `query Notes($team: ID!, $first: Int!) { notes(team: $team, first: $first) { ${NOTE} } }`,
  variables: { team, first },
});

/**
 * By the name that `--workloads` takes. No two teams ask for the same objects, so no contender can
 * merge simultaneous calls.
 */
const WORKLOADS = {
  one: {
    title: 'One guarded root field',
    operationOf: (team) => ({
      query: `query Project($id: ID!) { project(id: $id) { ${PROJECT} } }`,
      variables: { id: projectIdOf(team, 0) },
    }),
  },
  five: {
    title: 'Five guarded root fields',
    operationOf: (team) => ({
      query: `query Projects(${FIVE.map((n) => `$id${n}: ID!`).join(', ')}) {
        ${FIVE.map((n) => `p${n}: project(id: $id${n}) { ${PROJECT} }`).join(' ')}
      }`,
      variables: Object.fromEntries(FIVE.map((n) => [`id${n}`, projectIdOf(team, n)])),
    }),
  },
  hundred: { title: '100 guarded objects', operationOf: notes(100) },
  // The alias changes the answer's shape, so no normal form of the text finds an earlier operation.
  once: {
    title: 'Operations seen once',
    operationOf: (team) => ({
      query: `query ${BLANK}($id: ID!) { ${BLANK}: project(id: $id) { ${PROJECT} } }`,
      variables: { id: projectIdOf(team, 0) },
    }),
  },
};

/** The service's own answer, as text. */
function answerTo({ query: source, variables: variableValues }) {
  return JSON.stringify(graphqlSync({ schema, rootValue, source, variableValues }));
}

module.exports = { WORKLOADS, answerTo, notes };
