import fs from 'node:fs';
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
  'submodule.recurse=false',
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

const REMOTE_COMMANDS = ['clone', 'fetch', 'push', 'ls-remote'];

/** `merge-tree --write-tree` came with this version. */
const OLDEST = { major: 2, minor: 38 };

/** Where a job's checkout gets what its commits only point to: LFS objects and submodules. */
export interface Upstream {
  /** The user's own checkout, which is tried before the network. */
  localCopy?: Git;
  /** The server that the credentials are for. A submodule's SSH address on that host is tried over HTTPS first. */
  serverUrl?: string;
  /** Names the job, on a runner whose later jobs may get the same folder. */
  job?: string;
  /** Hears of what cannot be fetched. */
  onWarning?(message: string): void;
  /** The submodules that the job could not fetch, by their paths from its top. It does not try the same `source` again. */
  unreachable?: Map<string, { source: string; problem: string }>;
}

interface View {
  env?: NodeJS.ProcessEnv;
  credentials?: NodeJS.ProcessEnv;
  settings?: string[];
  upstream?: Upstream;
}

export class Git {
  /** The top of the working tree. */
  readonly top: string;
  readonly #view: View;
  /** Shared by all views of one repository, so that git is asked only once. */
  #known: { folders?: Promise<string[]>; answers: Map<string, string> } = { answers: new Map() };

  constructor(top: string, view: View = {}) {
    this.top = top;
    this.#view = view;
  }

  /** The repository that holds a folder. Absent if there is none, or no git. */
  static async find(folder: string): Promise<Git | undefined> {
    const top = await new Git(folder).maybe(['rev-parse', '--show-toplevel']);
    return top ? new Git(top) : undefined;
  }

  get upstream(): Upstream {
    return this.#view.upstream ?? {};
  }

  /** The same repository, with more environment for every command. */
  with(env: NodeJS.ProcessEnv): Git {
    return this.#changed({ env: { ...this.#view.env, ...env } });
  }

  /** The same repository, with more environment for the commands that talk to a remote, and no others. */
  withCredentials(credentials: NodeJS.ProcessEnv): Git {
    return this.#changed({ credentials });
  }

  /** The same repository, with more `name=value` settings, which override its configuration. */
  withSettings(settings: string[]): Git {
    return this.#changed({ settings: [...(this.#view.settings ?? []), ...settings] });
  }

  withUpstream(upstream: Upstream): Git {
    return this.#changed({ upstream: { unreachable: new Map(), ...upstream } });
  }

  /** The repository in a folder of this one. It has the same credentials, and the user's copy of that folder if any. */
  inSubmodule(folder: string): Git {
    const copy = this.upstream.localCopy && path.join(this.upstream.localCopy.top, folder);
    const localCopy = copy && fs.existsSync(path.join(copy, '.git')) ? new Git(copy) : undefined;
    const upstream = { ...this.upstream, localCopy };
    return new Git(path.join(this.top, folder), { credentials: this.#view.credentials, upstream });
  }

  #changed(change: View): Git {
    const git = new Git(this.top, { ...this.#view, ...change });
    git.#known = this.#known;
    return git;
  }

  async result(args: string[], { input, env }: GitOptions = {}): Promise<GitResult> {
    const { exitCode, stdout, stderr, shortMessage } = await execa(
      'git',
      [...[...SETTINGS, ...(this.#view.settings ?? [])].flatMap((setting) => ['-c', setting]), ...args],
      {
        cwd: this.top,
        env: {
          ...ENVIRONMENT,
          ...this.#view.env,
          ...(REMOTE_COMMANDS.includes(args[args[0] === 'lfs' ? 1 : 0] ?? '') && this.#view.credentials),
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
      env: { ...ENVIRONMENT, ...this.#view.env },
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
    // A plain clone needs no process to say where its git folder is.
    const plain = path.join(this.top, '.git');
    if (
      !this.#known.folders &&
      fs.existsSync(path.join(plain, 'objects')) &&
      !fs.existsSync(path.join(plain, 'commondir'))
    )
      this.#known.folders = Promise.resolve([fs.realpathSync(plain), fs.realpathSync(plain)]);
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
