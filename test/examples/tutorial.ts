import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../src/files/package-root';
import { installPackagesOf } from '../support/install';

/** Follows docs/tutorial.md in a folder: runs its commands, and makes its edits. */
export class Tutorial {
  /** For each output that the page shows, what it shows and what was printed. */
  readonly outputs = [];
  /** By the port that the page names, the origin that a server really has. */
  readonly origins = {};
  private readonly servers = [];

  constructor(
    private readonly folder,
    private readonly databaseUrl,
  ) {}

  async follow() {
    this.setUp();
    const page = readFileSync(packagePath('docs', 'tutorial.md'), 'utf8');
    // The first block builds and installs, for which `setUp` stands in.
    const [, ...blocks] = page.matchAll(/([^]*?)^```(\w+)\n([^]*?)^```$/gm);
    let file, printed;
    for (const [, prose, language, code] of blocks) {
      const [, named] = /`(guarded\/[\w.]+)`(?![^]*`guarded\/)/.exec(prose) ?? [];
      if (named) file = join(this.folder, named);
      if (language === 'sh')
        printed = await (code.endsWith('&\n') ? this.start(code) : this.run(code));
      else if (language === 'text') this.outputs.push({ shown: code, printed });
      else if (language === 'yaml') appendFileSync(file, code);
      else writeFileSync(file, EDITS[language](readFileSync(file, 'utf8'), code));
    }
  }

  async run(script) {
    const child = this.shell(
      script.replace(/http:\/\/127.0.0.1:(\d+)/g, (_, port) => this.origins[port]),
    );
    const [stdout, stderr, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    if (code !== 0) throw new Error(`${script}exited with ${code}:\n${stdout}${stderr}`);
    return stdout;
  }

  async stop() {
    for (const { child, closed } of this.servers.reverse()) {
      child.kill();
      await closed;
    }
  }

  private setUp() {
    installPackagesOf('examples', 'postgraphile');
    symlinkSync(packagePath('examples'), join(this.folder, 'examples'));

    const [hook, main] = [
      packagePath('test/support/run-typescript.js'),
      packagePath('src/cli/main.ts'),
    ];
    const usher = `#!/bin/sh\nexec '${process.execPath}' --require '${hook}' '${main}' "$@"\n`;
    mkdirSync(join(this.folder, 'bin'));
    writeFileSync(join(this.folder, 'bin', 'usher'), usher, { mode: 0o755 });
  }

  private start(line) {
    const child = this.shell(`exec ${line.replace('&\n', '')}`);
    const closed = once(child, 'close');
    this.servers.push({ child, closed });
    return new Promise((resolve, reject) => {
      let printed = '';
      child.stderr.on('data', (chunk) => (printed += chunk));
      child.stdout.on('data', (chunk) => {
        const [, origin] = /(http:\S+)\/graphql\n/.exec((printed += chunk)) ?? [];
        if (origin) resolve((this.origins[line.startsWith('usher') ? 4000 : 5001] = origin));
      });
      void closed.then(() => reject(new Error(`${line}ended:\n${printed}`)));
    });
  }

  private shell(script) {
    const PATH = `${join(this.folder, 'bin')}:${process.env.PATH}`;
    const env = { PATH, PORT: '0', NOTES_PORT: '0', DATABASE_URL: this.databaseUrl };
    return spawn('sh', ['-ec', script], { cwd: this.folder, env });
  }
}

const EDITS = {
  diff: (sdl, diff) =>
    diff.split('\n\n').reduce((edited, hunk) => {
      const lines = hunk.trimEnd().split('\n');
      const without = (sign) =>
        lines.flatMap((line) => (line[0] === sign ? [] : `${line.slice(1)}\n`)).join('');
      return replaceOnce(edited, without('+'), without('-'));
    }, sdl),

  /** Replaces the type of the same name. */
  graphql: (sdl, type) => {
    const start = sdl.indexOf(type.slice(0, type.indexOf('\n')));
    return replaceOnce(sdl, sdl.slice(start, sdl.indexOf('\n}\n', start) + 3), type);
  },
};

function replaceOnce(whole, old, next) {
  const parts = whole.split(old);
  if (parts.length !== 2) throw new Error(`Expected once in the schema:\n${old}`);
  return parts.join(next);
}
