import path from 'node:path';
import type { Readable } from 'node:stream';
import { execa } from 'execa';
import { UserError } from '../../support/errors.js';
import { decodeNames, encodeNames } from '../../support/file-names.js';

export const COMMITTER = { name: 'Baton', email: 'baton@localhost' };

export interface GitOptions {
  input?: string | Readable;
  env?: NodeJS.ProcessEnv;
}

export interface GitResult {
  code: number;
  stdout: string;
  stderr: string;
}

export class GitError extends UserError {}

/** No program that a repository configures may run, and no clean-up may remove objects that have no ref yet. */
const SETTINGS = [
  'core.hooksPath=/dev/null',
  'core.fsmonitor=false',
  'core.quotePath=false',
  'gc.auto=0',
  'maintenance.auto=false',
];

const ENVIRONMENT: NodeJS.ProcessEnv = {
  // Set when Baton is started from a git hook, and would lead every command to that repository.
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_AUTHOR_NAME: COMMITTER.name,
  GIT_AUTHOR_EMAIL: COMMITTER.email,
  GIT_COMMITTER_NAME: COMMITTER.name,
  GIT_COMMITTER_EMAIL: COMMITTER.email,
  GIT_TERMINAL_PROMPT: '0',
};

const REMOTE_COMMANDS = ['fetch', 'push', 'ls-remote'];

/** `merge-tree --write-tree` came with this version. */
const OLDEST = { major: 2, minor: 38 };

export class Git {
  /** The top of the working tree. */
  readonly top: string;
  readonly #env: NodeJS.ProcessEnv;
  readonly #credentials: NodeJS.ProcessEnv;
  /** Shared by all views of one repository, so that git is asked only once. */
  #known: { folders?: Promise<string[]>; answers: Map<string, string> } = { answers: new Map() };

  constructor(top: string, env: NodeJS.ProcessEnv = {}, credentials: NodeJS.ProcessEnv = {}) {
    this.top = top;
    this.#env = env;
    this.#credentials = credentials;
  }

  /** The repository that holds a folder. Absent if there is none, or no git. */
  static async find(folder: string): Promise<Git | undefined> {
    const top = await new Git(folder).maybe(['rev-parse', '--show-toplevel']);
    return top ? new Git(top) : undefined;
  }

  /** The same repository, with more environment for every command. */
  with(env: NodeJS.ProcessEnv): Git {
    return this.#view({ ...this.#env, ...env }, this.#credentials);
  }

  /** The same repository, with more environment for the commands that talk to a remote, and no others. */
  withCredentials(env: NodeJS.ProcessEnv): Git {
    return this.#view(this.#env, env);
  }

  #view(env: NodeJS.ProcessEnv, credentials: NodeJS.ProcessEnv): Git {
    const view = new Git(this.top, env, credentials);
    view.#known = this.#known;
    return view;
  }

  async result(args: string[], { input, env }: GitOptions = {}): Promise<GitResult> {
    const { exitCode, stdout, stderr, shortMessage } = await execa(
      'git',
      [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args],
      {
        cwd: this.top,
        env: {
          ...ENVIRONMENT,
          ...this.#env,
          ...(REMOTE_COMMANDS.includes(args[0] ?? '') && this.#credentials),
          ...env,
        },
        ...(input === undefined
          ? { stdin: 'ignore' }
          : { input: typeof input === 'string' ? encodeNames(input) : input }),
        encoding: 'buffer',
        reject: false,
        maxBuffer: 500_000_000,
        // Ctrl-C goes to the whole foreground group, and must not cut short the saving of finished work.
        detached: true,
      },
    );
    const text = (bytes: Uint8Array = new Uint8Array()): string => decodeNames(Buffer.from(bytes));
    return { code: exitCode ?? -1, stdout: text(stdout), stderr: text(stderr) || (shortMessage ?? '') };
  }

  async run(args: string[], options?: GitOptions): Promise<string> {
    const { code, stdout, stderr } = await this.result(args, options);
    if (code !== 0)
      throw new GitError(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed: ${stderr.trim()}`);
    return stdout;
  }

  /** For a command whose output can never change, such as the tree of a commit's id. It is run only once. */
  async runOnce(args: string[], options?: GitOptions): Promise<string> {
    const key = JSON.stringify([args, options]);
    const answer = this.#known.answers.get(key) ?? (await this.run(args, options));
    this.#known.answers.set(key, answer);
    return answer;
  }

  /** The output, or nothing if the command fails. */
  async maybe(args: string[], options?: GitOptions): Promise<string | undefined> {
    const { code, stdout } = await this.result(args, options);
    return code === 0 ? stdout : undefined;
  }

  /** The output of a command that was given `-z`. */
  async list(args: string[], options?: GitOptions): Promise<string[]> {
    return (await this.run(args, options)).split('\0').filter(Boolean);
  }

  commitOf(revision: string): Promise<string | undefined> {
    return this.maybe(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
  }

  /** A file's exact bytes at a commit. Absent if the commit has no such file. */
  async readFile(commit: string, file: string): Promise<Buffer | undefined> {
    const object = await this.maybe(['rev-parse', '--verify', '--quiet', `${commit}:${file}`]);
    return object ? (await this.readBlobs([object]))[0] : undefined;
  }

  async readBlobs(objects: string[]): Promise<Buffer[]> {
    if (objects.length === 0) return [];
    const { stdout } = await execa('git', ['cat-file', '--batch=%(objectsize)'], {
      cwd: this.top,
      env: { ...ENVIRONMENT, ...this.#env },
      input: `${objects.join('\n')}\n`,
      encoding: 'buffer',
      stripFinalNewline: false,
      maxBuffer: 2_000_000_000,
      detached: true,
    });
    const bytes = Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length);
    let end = -1;
    return objects.map(() => {
      const start = bytes.indexOf('\n', end + 1) + 1;
      end = start + Number(bytes.toString('latin1', end + 1, start));
      return bytes.subarray(start, end);
    });
  }

  /** The absolute path of the repository's own index, or of its objects. */
  async pathOf(name: 'index' | 'objects'): Promise<string> {
    const [own = '', common = ''] = await this.#folders();
    return path.join(name === 'index' ? own : common, name);
  }

  /** The git folder that all of the repository's worktrees share. */
  async commonFolder(): Promise<string> {
    return (await this.#folders())[1] ?? '';
  }

  #folders(): Promise<string[]> {
    this.#known.folders ??= new Git(this.top)
      .run(['rev-parse', '--path-format=absolute', '--git-dir', '--git-common-dir'])
      .then((lines) => lines.split('\n'));
    return this.#known.folders;
  }

  async requireVersion(): Promise<void> {
    const version = await this.run(['version']);
    const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
    if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor)) return;
    throw new UserError(
      `Merging work needs git ${OLDEST.major}.${OLDEST.minor} or later, and this is ${version}. Upgrade git.`,
    );
  }
}
