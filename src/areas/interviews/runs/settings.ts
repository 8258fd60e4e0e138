import { z } from 'zod';
import { optionalUrl, wholeNumber, type SettingsTable } from '../../../server/setting';

const headerName = z.string().regex(/^[\w-]+$/, 'must be the name of an HTTP header');
const headerValue = z.string().regex(/^[ -~]+$/, 'must be printable ASCII');

/** Judge0 CE's ids. */
const LANGUAGE_IDS = { TYPESCRIPT: 74, PYTHON: 71, JAVA: 62, C: 50, CPP: 54, GO: 60, RUST: 73 };
const LANGUAGE_ID = `(${Object.keys(LANGUAGE_IDS).join('|')})=(\\d+)`;

const languageIds = z
  .string()
  .regex(new RegExp(`^${LANGUAGE_ID}(, *${LANGUAGE_ID})*$`), 'must look like PYTHON=92,JAVA=91')
  .transform((list): typeof LANGUAGE_IDS => {
    const given = [...list.matchAll(new RegExp(LANGUAGE_ID, 'g'))];
    const ids = given.map(([, language = '', id]) => [language, Number(id)] as const);
    return { ...LANGUAGE_IDS, ...Object.fromEntries(ids) };
  })
  .default(LANGUAGE_IDS);

export const RUN_SETTINGS = {
  runSeconds: ['USHER_RUN_SECONDS', wholeNumber(5, 1, 300)],
  // QuickJS needs 16 MB to start, and addresses less than 2 GB.
  runMemoryMegabytes: ['USHER_RUN_MEMORY_MB', wholeNumber(128, 16, 1024)],
  runOutputBytes: ['USHER_RUN_OUTPUT_BYTES', wholeNumber(64 * 1024, 1, 4 * 1024 * 1024)],
  runInputBytes: ['USHER_RUN_INPUT_BYTES', wholeNumber(64 * 1024)],
  submissionSeconds: ['USHER_SUBMISSION_SECONDS', wholeNumber(20)],
  maxOpenRuns: ['USHER_MAX_OPEN_RUNS', wholeNumber(4)],
  judge0Url: ['USHER_JUDGE0_URL', optionalUrl('http', 'https')],
  judge0Key: ['USHER_JUDGE0_KEY', headerValue.optional()],
  judge0KeyHeader: ['USHER_JUDGE0_KEY_HEADER', headerName.default('X-Auth-Token')],
  judge0Languages: ['USHER_JUDGE0_LANGUAGES', languageIds],
} as const satisfies SettingsTable;
