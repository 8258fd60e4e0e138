const { availableParallelism } = require('node:os');

const shared = {
  testEnvironment: 'node',
  transform: {
    '\\.[jt]sx?$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  // The examples require the package by its name.
  moduleNameMapper: { '^graphql-usher$': '<rootDir>/src/index.ts' },
  // These packages ship only as ES modules, which Jest cannot require.
  transformIgnorePatterns: [
    '/node_modules/(?!(.*/)?(jose|cookie|wouter|@whatwg-node/promise-helpers)/)',
  ],
};

const withoutDatabase = [
  'json',
  'policy',
  'relations',
  'directives',
  'library',
  'files',
  'analysis',
  'scaffold',
  'editors',
].map((name) => `<rootDir>/test/${name}/`);

module.exports = {
  testTimeout: 60_000,
  // On two cores Jest would run all files in one process, whose heap keeps each file's modules.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  workerIdleMemoryLimit: '1GB',
  // Checked only by `npm run test:coverage`, so that a single test file can run alone.
  collectCoverageFrom: ['src/{policy,directives}/**/*.ts'],
  coverageReporters: [['text', { skipFull: true }]],
  coverageThreshold: { global: { branches: 100 } },
  projects: [
    {
      ...shared,
      displayName: 'engine',
      testMatch: withoutDatabase.map((folder) => `${folder}**/*.test.ts`),
    },
    {
      ...shared,
      displayName: 'yoga',
      testMatch: ['<rootDir>/test/directives/**/*.test.ts'],
      moduleNameMapper: { '^\\./graphql-js$': '<rootDir>/test/directives/support/yoga.ts' },
    },
    {
      ...shared,
      displayName: 'components',
      testEnvironment: 'jsdom',
      testMatch: ['<rootDir>/test/console/**/*.test.tsx'],
    },
    {
      ...shared,
      displayName: 'server',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: [...withoutDatabase, '<rootDir>/test/(browser|compat|frameworks)/'],
      globalSetup: '<rootDir>/test/support/start-postgres.ts',
      globalTeardown: '<rootDir>/test/support/stop-postgres.ts',
    },
  ],
};
