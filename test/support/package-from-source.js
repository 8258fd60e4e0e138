// With `node --require`, lets an example that requires the package by its name run without a build.
const Module = require('node:module');
require('./run-typescript');

const resolve = Module._resolveFilename;
Module._resolveFilename = function (request, ...rest) {
  const source = request === 'graphql-usher' ? `${__dirname}/../../src/index.ts` : request;
  return resolve.call(this, source, ...rest);
};
