// An ESLint rule against circles of imports. Unlike import-x/no-cycle, it counts type imports.
const { existsSync, readFileSync, statSync } = require('node:fs');
const { dirname, relative, resolve } = require('node:path');
const ts = require('typescript');

const ENDINGS = ['.ts', '.tsx', '/index.ts', '/index.tsx', '.js', ''];

/** By file. An editor keeps the linter running, so each entry notes when its file was written. */
const remembered = new Map();

function isFile(path) {
  return existsSync(path) && statSync(path).isFile();
}

/** The project's own files that a text imports, each with the position of its name. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => {
      const path = resolve(dirname(file), fileName);
      return { target: ENDINGS.map((ending) => resolve(path + ending)).find(isFile), pos };
    })
    .filter(({ target }) => target !== undefined);
}

function importsOf(file) {
  const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (written === undefined) return [];
  if (remembered.get(file)?.written !== written) {
    remembered.set(file, { written, imports: importsIn(file, readFileSync(file, 'utf8')) });
  }
  return remembered.get(file).imports;
}

/** The files on a way from one to another. It enters none of `seen`. */
function wayBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const rest = wayBetween(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

module.exports = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{way}}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const files = wayBetween(target, filename, seen);
        if (!files) continue;
        const way = files.map((file) => relative(cwd, file)).join(' → ');
        context.report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'cycle', data: { way } });
      }
    },
  }),
};
