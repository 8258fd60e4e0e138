import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import noCycle from '../../scripts/eslint-no-cycle';

function lintFirstOf(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), 'usher-cycle-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const [[name, text]] = Object.entries(files);
  const config = {
    files: ['*.ts'],
    languageOptions: { parser },
    plugins: { usher: { rules: { 'no-cycle': noCycle } } },
    rules: { 'usher/no-cycle': 'error' },
  };
  try {
    return new Linter({ cwd }).verify(text, config, join(cwd, name)).map(({ message }) => message);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

test('the linter refuses a circle that only type imports make', () => {
  const messages = lintFirstOf({
    'a.ts': "import type { B } from './b';",
    'b.ts': "export type { C as B } from './c';",
    'c.ts': "export type C = import('./a').A;",
  });
  expect(messages).toEqual(['This import leads back here: b.ts → c.ts → a.ts.']);
});

test('two ways to the same file are no circle', () => {
  const messages = lintFirstOf({
    'a.ts': "import './b'; import './c';",
    'b.ts': "import './c';",
    'c.ts': '',
  });
  expect(messages).toEqual([]);
});
