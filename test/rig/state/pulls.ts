import { isAncestor, readCommits } from '../git/history.js';
import { mergedTree, writeCommit } from '../git/trees.js';
import type { Host, Payload } from '../host.js';
import { limits } from '../limits.js';
import { found, Invalid, Refusal } from '../server/http.js';
import { pullShape } from '../shapes/pull.js';
import { type Account, signatureOf } from './accounts.js';
import { moveRef } from './pushes.js';
import { checkSize } from './sizes.js';

export interface Pull {
  id: number;
  number: number;
  title: string;
  body: string | null;
  state: 'open' | 'closed';
  draft: boolean;
  user: Account;
  head: string;
  headSha: string;
  /** The owner of the fork that has the head branch. */
  fork?: Account;
  base: string;
  baseSha: string;
  /** The test merge while open, and null on a conflict. Once merged, the commit on the base branch. */
  mergeSha: string | null;
  mergedBy?: Account;
  createdAt: string;
  updatedAt: string;
  closedAt: string | null;
}

export type NewPull = Pick<Pull, 'title' | 'head' | 'base' | 'fork'> & Partial<Pick<Pull, 'body' | 'draft'>>;
export type MergeMethod = 'merge' | 'squash' | 'rebase';
export type PullEdit = Partial<Pick<Pull, 'title' | 'body' | 'base' | 'state'>>;

/** A fork shares the repository's objects, as on GitHub, and keeps its branches under hidden refs. */
export function branchRef(branch: string, fork?: Account): string {
  return fork ? `refs/forks/${fork.login}/${branch}` : `refs/heads/${branch}`;
}

export class Pulls {
  /** Oldest first. */
  readonly all: Pull[] = [];

  constructor(private readonly host: Host) {}

  get(number: number): Pull {
    return found(this.all[number - 1]);
  }

  get open(): Pull[] {
    return this.all.filter(({ state }) => state === 'open');
  }

  create({ title, head, base, fork, body = null, draft = false }: NewPull, user: Account): Pull {
    const { repository, clock } = this.host;
    const headSha = repository.target(branchRef(head, fork));
    const baseSha = repository.tip(base);
    if (!headSha || !baseSha) throw new Invalid(`The ${headSha ? 'base' : 'head'} branch does not exist`);
    if (this.open.some((other) => other.head === head && other.base === base && other.fork === fork)) {
      throw new Invalid(`A pull request already exists for ${fork?.login ?? repository.owner}:${head}.`);
    }
    if (isAncestor(repository, headSha, baseSha)) throw new Invalid(`No commits between ${base} and ${head}`);
    this.#check({ title, body, draft });
    const now = clock.timestamp();
    const pull: Pull = {
      ...{ id: this.host.nextId(), number: this.all.length + 1, title, body, state: 'open', draft, user },
      ...{ head, headSha, fork, base, baseSha, mergeSha: null, createdAt: now, updatedAt: now, closedAt: null },
    };
    this.all.push(pull);
    this.#writeRefs(pull);
    this.#announce('opened', pull, user);
    return pull;
  }

  update(pull: Pull, { state, ...edit }: PullEdit, actor: Account): void {
    this.#check(edit);
    if (edit.base && !this.host.repository.tip(edit.base)) throw new Invalid('The base branch does not exist');
    const fields = (['title', 'body', 'base'] as const).filter((key) => ![undefined, pull[key]].includes(edit[key]));
    const before = (key: keyof typeof edit) =>
      key === 'base' ? { ref: { from: pull.base }, sha: { from: pull.baseSha } } : { from: pull[key] ?? '' };
    const changes = Object.fromEntries(fields.map((key) => [key, before(key)]));
    for (const key of fields) Object.assign(pull, { [key]: edit[key] });
    if (fields.length > 0) this.#announce('edited', pull, actor, { changes });
    if (state && state !== pull.state) this.#setState(pull, state, actor);
    this.follow(actor);
  }

  setDraft(pull: Pull, draft: boolean, actor: Account): void {
    this.#check({ draft });
    if (pull.draft === draft) return;
    pull.draft = draft;
    this.#announce(draft ? 'converted_to_draft' : 'ready_for_review', pull, actor);
  }

  merge(pull: Pull, method: MergeMethod, actor: Account): string {
    const { repository } = this.host;
    const { number, title, head, baseSha, headSha } = pull;
    const tree = pull.state === 'open' && !pull.draft && mergedTree(repository, baseSha, headSha);
    if (!tree) throw new Refusal(405, 'Pull Request is not mergeable');
    const owner = pull.fork?.login ?? repository.owner;
    const squashed = () => repository.text(['log', '--reverse', '--format=* %B', `${baseSha}..${headSha}`]);
    const commit =
      method === 'merge'
        ? { parents: [baseSha, headSha], message: `Merge pull request #${number} from ${owner}/${head}\n\n${title}` }
        : { parents: [baseSha], message: `${title} (#${number})\n\n${squashed()}` };
    const sha =
      method === 'rebase'
        ? this.#rebase(pull, actor)
        : writeCommit(repository, { ...commit, tree, author: signatureOf(actor) });
    Object.assign(pull, { mergeSha: sha, mergedBy: actor, state: 'closed', closedAt: this.host.clock.timestamp() });
    moveRef(this.host, branchRef(pull.base), sha, actor);
    this.#announce('closed', pull, actor);
    return sha;
  }

  /** Brings open pull requests up to date with their branches. Without an actor, it causes no event. */
  follow(actor?: Account): void {
    const { repository } = this.host;
    for (const pull of this.open) {
      const before = pull.headSha;
      const after = repository.target(branchRef(pull.head, pull.fork));
      const baseSha = repository.tip(pull.base);
      if (!after || !baseSha) {
        this.#setState(pull, 'closed', actor);
      } else if (after !== before || baseSha !== pull.baseSha) {
        this.#writeRefs(Object.assign(pull, { headSha: after, baseSha }));
        if (after !== before) this.#announce('synchronize', pull, actor, { before, after });
      }
    }
  }

  /** As on GitHub, every commit gets a new committer and SHA, and commits that were empty are dropped. */
  #rebase({ baseSha, headSha }: Pull, actor: Account): string {
    const { repository } = this.host;
    const commits = readCommits(repository, '--reverse', '--topo-order', '--no-merges', `${baseSha}..${headSha}`);
    const treeOf = (commit: string) => repository.text(['rev-parse', `${commit}^{tree}`]);
    return commits.reduce((tip, { sha, tree: own, parents, message, author }) => {
      if (own === treeOf(`${sha}^`)) return tip;
      // With the same parent as the commit, a merge of the two is a cherry-pick.
      const sibling = writeCommit(repository, { tree: treeOf(tip), parents, message: 'The base', author });
      const tree = mergedTree(repository, sibling, sha);
      if (!tree) throw new Refusal(405, "This branch can't be rebased");
      return writeCommit(repository, { tree, parents: [tip], message, author, committer: signatureOf(actor) });
    }, baseSha);
  }

  #setState(pull: Pull, state: Pull['state'], actor: Account | undefined): void {
    if (pull.mergedBy) throw new Invalid('The state of a merged pull request cannot be changed');
    Object.assign(pull, { state, closedAt: state === 'closed' ? this.host.clock.timestamp() : null });
    this.#announce(state === 'closed' ? 'closed' : 'reopened', pull, actor);
  }

  #check({ title, body, draft }: Partial<Pull>): void {
    checkSize(this.host, 'Body', body, limits.bodySize);
    if (title && [...title].length > limits.titleCharacters) throw new Invalid('Title is too long');
    if (draft && !this.host.settings.draftPulls) {
      throw new Invalid('Draft pull requests are not supported in this repository.');
    }
  }

  #writeRefs(pull: Pull): void {
    const { repository } = this.host;
    const { number, baseSha, headSha } = pull;
    const tree = mergedTree(repository, baseSha, headSha);
    const author = { name: 'GitHub', email: 'noreply@github.com' };
    const message = `Merge ${headSha} into ${baseSha}`;
    pull.mergeSha = tree ? writeCommit(repository, { tree, parents: [baseSha, headSha], message, author }) : null;
    const merge = `refs/pull/${number}/merge`;
    repository.text(['update-ref', `refs/pull/${number}/head`, headSha]);
    repository.text(pull.mergeSha ? ['update-ref', merge, pull.mergeSha] : ['update-ref', '-d', merge]);
  }

  #announce(action: string, pull: Pull, actor: Account | undefined, details: Payload = {}): void {
    pull.updatedAt = this.host.clock.timestamp();
    if (!actor) return;
    const payload = { action, number: pull.number, pull_request: pullShape(this.host, pull), ...details };
    this.host.emit({ name: 'pull_request', payload, actor });
  }
}
