import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { testEnvironment } from '../support/environment.js';
import { installHooks } from './git/hooks.js';
import { LfsObjects } from './git/lfs-objects.js';
import { writeCommit } from './git/trees.js';
import type { Strings } from './types.js';

/** Git sees nothing of the user's configuration. */
export const gitEnvironment = {
  PATH: '/usr/bin:/bin',
  GIT_CONFIG_SYSTEM: testEnvironment.GIT_CONFIG_SYSTEM,
  GIT_CONFIG_GLOBAL: '/dev/null',
};

const author = { name: 'Octocat', email: 'octocat@example.com' };

const configuration = `
[uploadpack]
  allowAnySHA1InWant = true
  allowFilter = true
[transfer]
  hideRefs = refs/forks
[receive]
  hideRefs = refs/pull
  # A collection in the background would race with the removal of the folder.
  autogc = false
`;

interface GitOptions {
  env?: Strings;
  input?: string | Uint8Array;
  /** The revisions that the output depends on. If all are SHAs, the output cannot change, so git runs only once. */
  about?: string[];
}

const isSha = (revision: string) => /^[0-9a-f]{40}$/.test(revision);

/**
 * A repository that the stand-in hosts. Its methods work on the bare repository and need no token. Git runs
 * synchronously, which makes each request to the API atomic.
 */
export class Repository {
  readonly id: number;
  readonly owner: string;
  readonly name: string;
  readonly fullName: string;
  readonly isPrivate: boolean;
  readonly defaultBranch = 'main';
  readonly url: string;
  readonly lfs: LfsObjects;
  afterSilentPush = () => {};
  readonly #outputs = new Map<string, string>();

  constructor(
    readonly path: string,
    origin: string,
    { id, owner, name, isPrivate }: Pick<Repository, 'id' | 'owner' | 'name' | 'isPrivate'>,
  ) {
    this.id = id;
    this.owner = owner;
    this.name = name;
    this.fullName = `${owner}/${name}`;
    this.isPrivate = isPrivate;
    this.lfs = new LfsObjects(path);
    this.url = `${origin}/${this.fullName}`;
    this.text(['init', '--bare', '--template=', `--initial-branch=${this.defaultBranch}`]);
    appendFileSync(join(path, 'config'), configuration);
    installHooks(this);
  }

  /** Runs git and returns what it printed, without the final newline. */
  async git(...args: string[]): Promise<string> {
    return this.text(args);
  }

  async head(branch: string = this.defaultBranch): Promise<string | undefined> {
    return this.tip(branch);
  }

  /**
   * Commits the folder as the branch's whole tree, and returns the SHA. A new branch starts at the default one.
   * This is for setting up, and causes no event.
   */
  async push(folder: string, { branch = this.defaultBranch }: { branch?: string } = {}): Promise<string> {
    const parent = this.tip(branch) ?? this.tip();
    const parents = parent ? [parent] : [];
    const sha = writeCommit(this, { tree: this.treeOf(folder), parents, message: 'Update', author });
    this.text(['update-ref', `refs/heads/${branch}`, sha]);
    this.afterSilentPush();
    return sha;
  }

  tip(branch: string = this.defaultBranch): string | undefined {
    return this.target(`refs/heads/${branch}`);
  }

  /** What the ref with exactly this name points at. */
  target(ref: string): string | undefined {
    // Until git packs the refs, each is a file, which is far cheaper to read than git is to start.
    if (!/^refs(\/[\w-]+)+$/.test(ref) || existsSync(join(this.path, 'packed-refs'))) {
      return this.attempt(['show-ref', '--verify', '--hash', '--', ref]);
    }
    const file = join(this.path, ref);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file, 'utf8').trim() : undefined;
  }

  /** The object of this type that a SHA, a branch or a tag leads to. */
  resolve(revision: string, type: 'commit' | 'tree' | 'blob' = 'commit'): string | undefined {
    return this.attempt(['rev-parse', '--verify', '--end-of-options', `${revision}^{${type}}`], { about: [revision] });
  }

  treeOf(folder: string): string {
    return this.withIndex((index) => {
      const env = { ...index, GIT_WORK_TREE: resolve(folder) };
      this.text(['-C', env.GIT_WORK_TREE, 'add', '--all'], { env });
      return this.text(['write-tree'], { env });
    });
  }

  withIndex<Result>(work: (env: Strings) => Result): Result {
    const file = join(this.path, `index-${randomUUID()}`);
    try {
      return work({ GIT_INDEX_FILE: file });
    } finally {
      rmSync(file, { force: true });
    }
  }

  bytes(args: string[], { env, input }: GitOptions = {}): Buffer {
    const environment = { ...gitEnvironment, GIT_DIR: this.path, ...env };
    return execFileSync('git', args, { env: environment, input, stdio: 'pipe', maxBuffer: Number.POSITIVE_INFINITY });
  }

  text(args: string[], options?: GitOptions): string {
    const run = () => this.bytes(args, options).toString().replace(/\n$/, '');
    if (!options?.about?.every(isSha)) return run();
    const key = args.join('\0');
    const output = this.#outputs.get(key) ?? run();
    this.#outputs.set(key, output);
    return output;
  }

  /** Undefined if git fails. */
  attempt(args: string[], options?: GitOptions): string | undefined {
    try {
      return this.text(args, options);
    } catch {
      return undefined;
    }
  }
}
