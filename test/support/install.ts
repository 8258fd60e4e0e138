import { execFileSync } from 'node:child_process';
import { packagePath } from '../../src/files/package-root';

/** Installs a folder's own packages, unless it has them. They would slow the project's install. */
export function installPackagesOf(...folder: string[]) {
  const install = "require('./scripts/steps/install').installIfNeeded(process.argv[1])";
  execFileSync(process.execPath, ['-e', install, packagePath(...folder)], { cwd: packagePath() });
}
