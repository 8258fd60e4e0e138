import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { register } from './account';
import { Client } from './client';

const HOOK = join(__dirname, 'run-typescript.js');
const MAIN = join(__dirname, '../../src/cli/main.ts');

export interface CliOptions {
  /** Its whole environment, beside `PATH` and `PORT=0`. */
  env?: Record<string, string>;
  stdin?: string;
  /** By default the `folder` of `useCli`. */
  cwd?: string;
}

/** `usher` as a child process, run from source. */
class CliProcess {
  stdout = '';
  stderr = '';
  readonly exited;
  private readonly child;

  constructor(args: string[], { env, stdin, cwd }: CliOptions) {
    this.child = spawn(process.execPath, ['--require', HOOK, MAIN, ...args], {
      cwd,
      env: { PATH: process.env.PATH, PORT: '0', ...env },
    });
    this.child.stdin.end(stdin);
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.exited = new Promise((resolve) =>
      this.child.on('close', (code) => resolve({ code, stdout: this.stdout, stderr: this.stderr })),
    );
  }

  /** Waits for a match in its standard output, and fails if it exits without one. */
  printed(pattern: RegExp) {
    return new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(this.stdout);
        if (match) resolve(match);
      };
      look();
      this.child.stdout.on('data', look);
      void this.exited.then(({ code }) => reject(new Error(`Exit code ${code}: ${this.stderr}`)));
    });
  }

  signal(signal: string) {
    this.child.kill(signal);
  }

  /** Gives `{ code, stdout, stderr }` once it has exited. */
  stop(signal = 'SIGTERM') {
    this.signal(signal);
    return this.exited;
  }
}

/** Runs `usher` in an empty folder. After the file or block, its processes and the folder go. */
export function useCli() {
  const processes = [];
  const cli = {
    folder: '',

    start(args: string[], options?: CliOptions) {
      const started = new CliProcess(args, { cwd: cli.folder, ...options });
      processes.push(started);
      return started;
    },

    /** Gives `{ code, stdout, stderr }`. */
    run: (args: string[], options?: CliOptions) => cli.start(args, options).exited,

    /** Starts `usher serve`, and gives the process with its `url` once it listens. */
    async serve(args: string[] = [], options?: CliOptions) {
      const started = cli.start(['serve', ...args], options);
      const [, url] = await started.printed(/(http:\S+)\/graphql\n/);
      const client = (token?: string) => new Client(url, token);
      return Object.assign(started, { url, client, account: () => register(client) });
    },
  };

  beforeAll(() => {
    cli.folder = mkdtempSync(join(tmpdir(), 'usher-cli-'));
  });
  afterAll(async () => {
    await Promise.all(processes.map((started) => started.stop()));
    rmSync(cli.folder, { recursive: true, force: true });
  });
  return cli;
}
