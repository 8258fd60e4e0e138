const graphql = require('graphql');

/** Sets a contender up for a workload. Gives a function that executes its query as some user. */
function prepare(contender, { guarded, query }) {
  const setUp = require(`./contenders/${contender}`);
  const { schema, contextFor, execute = graphql.execute } = setUp(guarded);
  const document = graphql.parse(query);
  const [mistake] = graphql.validate(schema, document);
  if (mistake) throw mistake;
  return (id) => execute({ schema, document, contextValue: contextFor({ id }) });
}

module.exports = { prepare };
