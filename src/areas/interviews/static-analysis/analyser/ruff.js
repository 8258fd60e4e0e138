const { PositionEncoding, Workspace } = require('@astral-sh/ruff-wasm-nodejs');

/** @import { Analyser } from './protocol' */

/** Pyflakes, pycodestyle's errors, bugbear, and Pylint's errors. None is about layout. */
const SETTINGS = {
  'target-version': 'py313',
  lint: { select: ['F', 'E4', 'E7', 'E9', 'B', 'PLE'] },
};

/** The first letter of each comment that Ruff obeys. It has no option to ignore them. */
const DIRECTIVE = /(#\s*)[nrfi](?=oqa|uff\s*:|lake8\s*:|sort\s*:)/gi;

/** @returns {Analyser} */
function forPython() {
  const workspace = new Workspace(SETTINGS, PositionEncoding.Utf16);
  return (code) => {
    /** @type {import('@astral-sh/ruff-wasm-nodejs').Diagnostic[]} */
    const diagnostics = workspace.check(code.replace(DIRECTIVE, '$1_'));
    return diagnostics.map(({ code: rule, message, start_location: start, end_location: end }) => ({
      line: start.row,
      column: start.column,
      endLine: end.row,
      endColumn: end.column,
      rule: rule === null || rule === 'invalid-syntax' ? 'syntax-error' : rule,
      message,
    }));
  };
}

module.exports = { forPython };
