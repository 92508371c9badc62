import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import type { Strings } from './types.js';

/** Git sees nothing of the user's configuration. */
export const gitEnvironment = { PATH: '/usr/bin:/bin', GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };

const identity = ['-c', 'user.name=Octocat', '-c', 'user.email=octocat@example.com'];

/** The one repository that the stand-in hosts. Its methods work on the bare repository and need no token. */
export class Repository {
  readonly id = 1;
  readonly owner = 'octocat';
  readonly name = 'project';
  readonly fullName = `${this.owner}/${this.name}`;
  readonly defaultBranch = 'main';
  readonly url: string;

  private constructor(
    readonly path: string,
    origin: string,
    readonly isPrivate: boolean,
  ) {
    this.url = `${origin}/${this.fullName}`;
  }

  static async create(path: string, origin: string, isPrivate: boolean): Promise<Repository> {
    const repository = new Repository(path, origin, isPrivate);
    await repository.git('init', '--bare', `--initial-branch=${repository.defaultBranch}`);
    await repository.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    await repository.git('config', 'uploadpack.allowFilter', 'true');
    // A collection in the background would race with the removal of the folder.
    await repository.git('config', 'receive.autogc', 'false');
    return repository;
  }

  /** Runs git and returns what it printed, without the final newline. */
  git(...args: string[]): Promise<string> {
    return this.#git(args);
  }

  async head(branch: string = this.defaultBranch): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const lines = (await this.git('for-each-ref', '--format=%(objectname) %(refname)', ref)).split('\n');
    return lines.find((line) => line.endsWith(` ${ref}`))?.split(' ')[0];
  }

  /** Commits the folder as the branch's whole tree, and returns the SHA. A new branch starts at the default one. */
  async push(folder: string, { branch = this.defaultBranch }: { branch?: string } = {}): Promise<string> {
    const parent = (await this.head(branch)) ?? (await this.head());
    const tree = await this.#writeTree(resolve(folder));
    const sha = await this.git(...identity, 'commit-tree', tree, '-m', 'Update', ...(parent ? ['-p', parent] : []));
    await this.git('update-ref', `refs/heads/${branch}`, sha);
    return sha;
  }

  async #writeTree(folder: string): Promise<string> {
    const env = { GIT_INDEX_FILE: join(this.path, `index-${randomUUID()}`), GIT_WORK_TREE: folder };
    try {
      await this.#git(['-C', folder, 'add', '--all'], env);
      return await this.#git(['write-tree'], env);
    } finally {
      await rm(env.GIT_INDEX_FILE, { force: true });
    }
  }

  async #git(args: string[], env: Strings = {}): Promise<string> {
    const options = { env: { ...gitEnvironment, GIT_DIR: this.path, ...env }, extendEnv: false };
    return (await execa('git', args, options)).stdout;
  }
}
