import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa, execaSync } from 'execa';
import { onTestFinished } from 'vitest';
import { loopbackOnly, testEnvironment } from './environment.js';
import { canRunInProcess, runInProcess } from './in-process.js';
import { type Files, playbook, type Sketch } from './playbooks.js';

export const repository = join(import.meta.dirname, '../..');
export const cli = join(repository, 'dist/cli/index.js');

/** A project in a temporary folder, and Baton's commands to run on it. */
export class Project {
  readonly root: string;
  /** A folder that tasks reach as `$OUTSIDE`, from whichever checkout they run in. */
  readonly outside: string;
  readonly env: Record<string, string>;

  constructor(files: Files = {}, name = 'project') {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'baton-test-')));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
    this.root = join(folder, name);
    this.outside = join(folder, 'outside');
    for (const each of [this.root, this.outside, join(folder, 'tmp')]) mkdirSync(each);
    this.env = {
      ...testEnvironment,
      HOME: this.outside,
      TMPDIR: join(folder, 'tmp'),
      OUTSIDE: this.outside,
    };
    this.write(files);
  }

  static of(sketch: Sketch): Project {
    return new Project(playbook(sketch));
  }

  static copyOf(folder: string): Project {
    const project = new Project();
    cpSync(folder, project.root, { recursive: true });
    execaSync('chmod', ['-R', 'u+w', project.root]);
    return project;
  }

  path(file: string): string {
    return join(this.root, file);
  }

  write(files: Files): this {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
    return this;
  }

  remove(file: string): void {
    rmSync(this.path(file), { recursive: true });
  }

  has(file: string): boolean {
    return existsSync(this.path(file));
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  readOutside(file: string): string {
    return readFileSync(join(this.outside, file), 'utf8');
  }

  /** The ids of the bodies that have run, in order. */
  get tally(): string[] {
    return existsSync(join(this.outside, 'tally')) ? this.readOutside('tally').trim().split('\n') : [];
  }

  git(...args: string[]): string {
    const identity = ['-c', 'user.name=Tester', '-c', 'user.email=tester@example.com'];
    return execaSync('git', [...identity, ...args], { cwd: this.root, env: this.env, extendEnv: false }).stdout;
  }

  shell(script: string, cwd = this.root): string {
    return execaSync('bash', ['-ec', script], { cwd, env: this.env, extendEnv: false }).stdout;
  }

  commit(): this {
    if (!this.has('.git')) this.git('init', '--initial-branch=main');
    this.git('add', '--all');
    this.git('commit', '--message=Update');
    return this;
  }

  /** Starts the bundled CLI as a process, for tests of signals, kills and exit codes. `printed` resolves once its output has matched. */
  start(...args: string[]) {
    const child = execa(process.execPath, [cli, ...args], {
      cwd: this.root,
      env: loopbackOnly(this.env),
      extendEnv: false,
      reject: false,
      all: true,
      // By default, SIGKILL would follow a SIGTERM after five seconds.
      forceKillAfterDelay: false,
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    let seen = '';
    child.all.on('data', (chunk) => {
      seen += chunk;
    });
    const printed = (pattern: RegExp) =>
      new Promise((resolve, reject) => {
        const look = () => pattern.test(seen) && resolve(undefined);
        child.all.on('data', look).on('end', () => reject(new Error(`The output never matched ${pattern}:\n${seen}`)));
        look();
      });
    const finished = child.then(({ exitCode, stdout, stderr, all }) => ({
      code: exitCode,
      stdout,
      stderr,
      output: all,
    }));
    return { printed, finished, kill: (signal) => child.kill(signal) };
  }

  /** Runs a command to its end, in the test's own process where that is possible. */
  baton(...args: string[]) {
    return canRunInProcess(args, this.env)
      ? runInProcess([cli, ...args], { cwd: this.root, env: loopbackOnly(this.env) })
      : this.start(...args).finished;
  }

  /** The JSON document, with the exit code, all that was printed, and tasks by id. */
  async json(...args: string[]) {
    const { code, stdout, stderr } = await this.baton(...args, '--json');
    return { ...indexed(JSON.parse(stdout)), code, stderr };
  }

  run(...args: string[]) {
    return this.json('run', ...args);
  }
}

export function indexed(summary) {
  const tasks = summary.tasks ?? [];
  return {
    ...summary,
    task: Object.fromEntries(tasks.map((task) => [task.id, task])),
    statuses: Object.fromEntries(tasks.map((task) => [task.id, task.status])),
  };
}

/** Resolves when a process has ended. An orphan that nothing has reaped has no command line. */
export async function ended(pid: string): Promise<void> {
  const gone = 'while [ -n "$(tr -d "\\0" < /proc/$0/cmdline)" ]; do :; done 2>/dev/null';
  await execa('bash', ['-c', gone, pid.trim()], { reject: false });
}
