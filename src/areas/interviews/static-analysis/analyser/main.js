// Analyses one text, and reports to the process that started it.

/** @import { AnalysedLanguage, Analyser, Assignment, Report } from './protocol' */

const MAX_FINDINGS = 200;
const MAX_MESSAGE_LENGTH = 500;

/** @type {Record<AnalysedLanguage, () => Analyser>} */
const LOADERS = {
  JAVASCRIPT: () => require('./eslint').forJavaScript(),
  TYPESCRIPT: () => require('./eslint').forTypeScript(),
  PYTHON: () => require('./ruff').forPython(),
};

/** @type {(report: Report) => Promise<unknown>} */
const send = (report) => new Promise((resolve) => process.send?.(report, resolve));

/** A message may quote any of the code's characters, and PostgreSQL stores only some. */
function storable(/** @type {string} */ message) {
  return message.slice(0, MAX_MESSAGE_LENGTH).toWellFormed().replaceAll('\0', '\ufffd');
}

async function carryOut(/** @type {Assignment} */ { code, language }) {
  const analyse = LOADERS[language]();
  await send('started');
  const all = analyse(code).sort((a, b) => a.line - b.line || a.column - b.column);
  const findings = all
    .slice(0, MAX_FINDINGS)
    .map((finding) => ({ ...finding, message: storable(finding.message) }));
  await send({ findings, findingCount: all.length });
}

process.once('message', (assignment) => void carryOut(/** @type {Assignment} */ (assignment)));
