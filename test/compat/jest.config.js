const { join } = require('node:path');
const { projects, testTimeout, maxWorkers } = require('../../jest.config');

const rootDir = join(__dirname, '../..');
const named = (name) => ({ ...projects.find(({ displayName }) => displayName === name), rootDir });

const installedHere = {
  '^graphql$': join(__dirname, 'node_modules/graphql/index.js'),
  '^graphql/(.*)$': join(__dirname, 'node_modules/graphql/$1'),
  // The project's own version of it stops at graphql 16.
  '^@apollo/subgraph$': join(__dirname, 'node_modules/@apollo/subgraph'),
};

const onGraphql17 = (project, testMatch = project.testMatch) => ({
  ...project,
  displayName: `${project.displayName}-17`,
  testMatch: [...testMatch, '<rootDir>/test/compat/version.test.ts'],
  moduleNameMapper: { ...project.moduleNameMapper, ...installedHere },
});

module.exports = {
  rootDir,
  testTimeout,
  maxWorkers,
  projects: [
    onGraphql17(named('engine'), ['<rootDir>/test/{directives,relations}/**/*.test.ts']),
    onGraphql17(named('yoga')),
    { ...named('engine'), displayName: 'core', testMatch: ['<rootDir>/test/compat/core.test.ts'] },
    {
      ...named('engine'),
      displayName: 'frameworks',
      testMatch: ['<rootDir>/test/frameworks/*.test.ts'],
    },
  ],
};
