import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readConfig } from '../../../src/server/config';

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

export const POLICY = `
scopes:
  project:
    roles:
      READER: [note:read]
      WRITER: [note:read, note:write]
`;

/** Writes usher.yml, the policy and some further files to a new folder, and names the first. */
export function saveConfig(config: object | string, files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'usher-upstreams-'));
  folders.push(folder);
  const yaml =
    typeof config === 'string' ? config : JSON.stringify({ policy: 'policy.yml', ...config });
  for (const [name, text] of Object.entries({
    'usher.yml': yaml,
    'policy.yml': POLICY,
    ...files,
  })) {
    writeFileSync(join(folder, name), text);
  }
  return join(folder, 'usher.yml');
}

export const configOf = (config, files) => readConfig(saveConfig(config, files));
