const { configs } = require('@eslint/js');
const { Linter } = require('eslint');
const globals = require('globals');

/** @import { Analyser } from './protocol' */

const linter = new Linter();

/** @type {Linter.Config[]} */
const BASE = [configs.recommended, { languageOptions: { globals: globals.node } }];

/** Overloads and merged declarations repeat a name, and a solution reads its input with `require`. */
const TYPESCRIPT_RULES = {
  'no-dupe-class-members': 'off',
  'no-redeclare': 'off',
  '@typescript-eslint/no-require-imports': 'off',
};

/** @type {(code: string, filename: string, config: Linter.Config[]) => ReturnType<Analyser>} */
function lint(code, filename, config) {
  // Without inline configuration, no comment in the code switches a rule off or on.
  const messages = linter.verify(code, config, { filename, allowInlineConfig: false });
  return messages.map(({ line = 1, column = 1, endLine, endColumn, ruleId, message }) => ({
    line,
    column,
    endLine: endLine ?? line,
    endColumn: endColumn ?? column,
    rule: ruleId ?? 'syntax-error',
    message,
  }));
}

/** @returns {Analyser} */
function forJavaScript() {
  /** @type {Linter.Config[]} */
  const asScript = [...BASE, { languageOptions: { sourceType: 'commonjs' } }];
  const isUnreadable = (/** @type {ReturnType<Analyser>} */ [first]) =>
    first?.rule === 'syntax-error';
  return (code) => {
    const inModule = lint(code, 'code.js', BASE);
    if (!isUnreadable(inModule)) return inModule;
    const inScript = lint(code, 'code.js', asScript);
    return isUnreadable(inScript) ? inModule : inScript;
  };
}

/** Without type information, for which the compiler would read the files that the code names. */
function forTypeScript() {
  const { recommended } = require('typescript-eslint').configs;
  // That one switches off what the compiler would find, such as an undefined name.
  const kept = recommended.filter(({ name }) => name !== 'typescript-eslint/eslint-recommended');
  const own = { files: ['**/*.ts'], rules: TYPESCRIPT_RULES };
  const config = /** @type {Linter.Config[]} */ ([...BASE, ...kept, own]);
  return (/** @type {string} */ code) => lint(code, 'code.ts', config);
}

module.exports = { forJavaScript, forTypeScript };
