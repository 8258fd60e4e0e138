import { z } from 'zod';
import { packagePath } from './package-root';
import { readText } from './text';

/** Usher's own version. */
export const { version } = z
  .object({ version: z.string() })
  .parse(JSON.parse(readText(packagePath('package.json'))));
