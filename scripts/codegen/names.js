// The generated file uses TypeScript's own `Record`, which the GraphQL type would shadow.
module.exports = (name) =>
  name === 'Record' ? 'RecordObject' : name.replace(/^./, (first) => first.toUpperCase());
