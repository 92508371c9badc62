import type { CheckRun } from './app/checks.js';
import { dispatchTrigger } from './events/dispatch.js';
import { isAncestor, noCommit } from './git/history.js';
import { readTree, writeBlob, writeCommit, writeTree } from './git/trees.js';
import type { Host } from './host.js';
import { type Account, signatureOf } from './state/accounts.js';
import type { Comment } from './state/comments.js';
import { branchRef, type MergeMethod, type Pull } from './state/pulls.js';
import { moveRef } from './state/pushes.js';
import type { NewReview, Review } from './state/reviews.js';
import type { TriggerOptions } from './types.js';
import type { RerunOptions, WorkflowRun } from './workflow/run.js';

/** Files to write, with null for one to remove. A string is a folder that becomes the whole tree. */
export type Change = Record<string, string | Uint8Array | null> | string;

export interface PushOptions {
  branch?: string;
  message?: string;
  /** The commit to build on. Default: the branch's tip, its parent with `force`, or for a new one the default branch. */
  from?: string;
  force?: boolean;
  /** Push to the user's own fork. */
  fork?: boolean;
}

export interface PullOptions extends Partial<Pick<Pull, 'base' | 'title' | 'body' | 'draft'>> {
  head: string;
  fork?: boolean;
}

/** A person in one repository. By the time a method returns, the runs that it causes are in its `runs`. */
export class User {
  /** A personal access token, for git and the API. In each repository it can do what the user's role there allows. */
  readonly token: string;

  constructor(
    private readonly host: Host,
    readonly account: Account,
  ) {
    this.token = host.tokens.grant({ kind: 'user', actor: account, permissions: 'write-all' });
  }

  /** Pushes one commit for each change, and returns the last SHA. */
  push(changes: Change | Change[], options: PushOptions = {}): string {
    const { repository } = this.host;
    const { branch = repository.defaultBranch, message = 'Update', from, force, fork } = options;
    if (!fork) this.#needWrite();
    const ref = branchRef(branch, fork ? this.account : undefined);
    const tip = repository.target(ref);
    const start = from ?? (tip && force ? `${tip}^` : (tip ?? repository.defaultBranch));
    let sha = repository.resolve(start);
    if (from && !sha) throw new Error(`There is no commit ${from}`);
    for (const change of [changes].flat()) {
      const commit = { tree: this.#treeWith(change, sha), parents: sha ? [sha] : [], message };
      sha = writeCommit(repository, { ...commit, author: signatureOf(this.account) });
    }
    if (!sha) throw new Error('There is nothing to push');
    if (tip && !force && !isAncestor(repository, tip, sha)) throw new Error(`The push to ${branch} needs force`);
    moveRef(this.host, ref, sha, this.account);
    return sha;
  }

  deleteBranch(branch: string): void {
    this.#needWrite();
    moveRef(this.host, branchRef(branch), noCommit, this.account);
  }

  openPull({ fork, ...options }: PullOptions): Pull {
    const defaults = { base: this.host.repository.defaultBranch, title: `Merge ${options.head}` };
    return this.host.pulls.create({ ...defaults, ...options, fork: fork ? this.account : undefined }, this.account);
  }

  /** Returns the new commit on the base branch. */
  merge(pull: Pull, method: MergeMethod = 'merge'): string {
    this.#needWrite();
    return this.host.pulls.merge(pull, method, this.account);
  }

  /** Closes a pull request without merging it, and leaves its branch. */
  close(pull: Pull): void {
    if (pull.user !== this.account) this.#needWrite();
    this.host.pulls.update(pull, { state: 'closed' }, this.account);
  }

  comment({ number }: Pick<Pull, 'number'>, body: string): Comment {
    return this.host.comments.create(number, body, this.account);
  }

  /** Submits a review, by default one that requests changes. Anyone who can read may. */
  review(pull: Pull, review: NewReview): Review {
    return this.host.reviews.submit(pull, review, this.account);
  }

  editComment(comment: Comment, body: string): void {
    if (comment.user !== this.account) this.#needWrite();
    this.host.comments.update(comment, body, this.account);
  }

  deleteComment(comment: Comment): void {
    if (comment.user !== this.account) this.#needWrite();
    this.host.comments.delete(comment, this.account);
  }

  dispatch(path: string, options: Omit<TriggerOptions, 'event'> = {}): WorkflowRun {
    this.#needWrite();
    return this.host.runs.start(dispatchTrigger(this.host, path, options, this.account));
  }

  rerun({ id }: { id: number }, options: RerunOptions): WorkflowRun {
    this.#needWrite();
    const run = this.host.runs.get(id);
    run.rerun(options, this.account);
    run.reportErrors();
    return run;
  }

  /** Anyone may click here, so that a test can see the app's own check of permissions. */
  click(check: CheckRun, identifier: string): void {
    this.host.app?.checks.click(check, identifier, this.account);
  }

  rerequest(check: CheckRun): void {
    this.host.app?.checks.rerequest(check, this.account);
  }

  #treeWith(change: Change, base: string | undefined): string {
    const { repository } = this.host;
    if (typeof change === 'string') return repository.treeOf(change);
    const modes = new Map((base ? readTree(repository, '-r', base) : []).map(({ path, mode }) => [path, mode]));
    const edits = Object.entries(change).map(([path, content]) => ({
      path,
      mode: modes.get(path) ?? '100644',
      sha: content === null ? null : writeBlob(repository, content),
    }));
    return writeTree(repository, base, edits);
  }

  #needWrite(): void {
    if (!this.host.roles.mayWrite(this.account)) throw new Error(`${this.account.login} has no write permission`);
  }
}
