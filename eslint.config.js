const js = require('@eslint/js');
const { createTypeScriptImportResolver } = require('eslint-import-resolver-typescript');
const { importX } = require('eslint-plugin-import-x');
const globals = require('globals');
const typescript = require('typescript-eslint');
const noCycle = require('./scripts/eslint-no-cycle');

const CORE = [
  'errors',
  'json',
  'policy',
  'files',
  'identity',
  'sql',
  'directives',
  'audit',
  'upstreams',
  'facts',
  'analysis',
];

/** What each layer of src/ may import, beside itself. */
const layers = {
  errors: [],
  json: [],
  policy: ['errors'],
  files: ['errors', 'json', 'policy'],
  identity: ['errors', 'json', 'policy', 'files'],
  sql: ['errors', 'policy'],
  directives: ['errors', 'json', 'policy', 'sql'],
  'index.ts': ['errors', 'json', 'policy', 'sql', 'directives'],
  database: ['errors', 'json'],
  audit: ['errors', 'json', 'policy', 'directives', 'database'],
  upstreams: ['errors', 'json', 'policy', 'files', 'directives'],
  facts: ['errors', 'json', 'policy', 'files', 'identity', 'sql', 'directives', 'upstreams'],
  analysis: ['errors', 'json', 'policy', 'files', 'directives'],
  scaffold: CORE,
  server: CORE,
  areas: [...CORE, 'database', 'server'],
  accountless: [...CORE, 'server'],
  editors: ['policy', 'server'],
  cli: [...CORE, 'database', 'scaffold', 'editors', 'server', 'areas', 'accountless'],
  console: [],
};

/** An area may import those before it, and only through their entry file and their generated types. */
const areas = ['accounts', 'problems', 'rooms', 'interviews', 'tenants', 'workspaces'];

const zones = [
  ...Object.entries(layers).map(([layer, allowed]) => ({
    target: `src/${layer}`,
    from: 'src',
    except: [layer, ...allowed].map((name) => `./${name}`),
    message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
  })),
  ...areas.flatMap((area, position) =>
    areas
      .filter((other) => other !== area)
      .map((other) => ({
        target: `src/areas/${area}`,
        from: `src/areas/${other}`,
        except: areas.indexOf(other) < position ? ['./index.ts', './generated.ts'] : [],
        message: 'An area may import only the entry file and the types of an earlier area.',
      })),
  ),
];

module.exports = typescript.config(
  { ignores: ['dist', 'coverage', '.usher', '**/generated*.ts'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-x': importX, usher: { rules: { 'no-cycle': noCycle } } },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'usher/no-cycle': 'error',
      'import-x/no-restricted-paths': ['error', { basePath: __dirname, zones }],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['{src,migrations}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['src/console/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
);
