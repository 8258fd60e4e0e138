const { version, license, engines } = require('../../package.json');

module.exports = {
  name: 'graphql-usher-core',
  version,
  description: 'Authorization directives for any GraphQL server',
  keywords: ['graphql', 'authorization', 'rbac', 'directives'],
  license,
  type: 'commonjs',
  engines,
  sideEffects: false,
  main: './index.js',
  types: './types/index.d.ts',
  // Each runtime gets one copy for both `import` and `require`, so that `instanceof` holds.
  exports: {
    '.': {
      node: {
        import: { types: './index.d.mts', default: './node.mjs' },
        require: { types: './types/index.d.ts', default: './index.js' },
      },
      default: { types: './index.d.mts', default: './index.mjs' },
    },
    './package.json': './package.json',
  },
  peerDependencies: { graphql: '^16.11.0 || ^17.0.0' },
};
