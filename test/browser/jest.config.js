const { projects } = require('../../jest.config');

const server = projects.find(({ displayName }) => displayName === 'server');

module.exports = {
  ...server,
  displayName: 'browser',
  rootDir: '../..',
  testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
  testPathIgnorePatterns: [],
  testTimeout: 90_000,
  // Each file runs a server and a browser of its own.
  maxWorkers: '50%',
};
