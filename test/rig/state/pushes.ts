import {
  type Commit,
  changesOfEach,
  type FileChange,
  isAncestor,
  noCommit,
  readCommit,
  readCommits,
} from '../git/history.js';
import type { Host } from '../host.js';
import { limits } from '../limits.js';
import { linksOf } from '../shapes/repository.js';
import { type Account, signatureOf } from './accounts.js';

export interface RefChange {
  ref: string;
  before: string;
  after: string;
}

/** Moves a ref, or deletes it when `after` is `noCommit`, with all that follows from a push. */
export function moveRef(host: Host, ref: string, after: string, actor: Account): void {
  const before = host.repository.target(ref) ?? noCommit;
  if (before === after) return;
  host.repository.text(after === noCommit ? ['update-ref', '-d', ref] : ['update-ref', ref, after]);
  announcePush(host, { ref, before, after }, actor);
}

export function announcePush(host: Host, change: RefChange, actor: Account): void {
  if (/^refs\/(heads|tags)\//.test(change.ref)) {
    host.emit({ name: 'push', payload: pushPayload(host, change, actor), actor });
  }
  if (change.ref.startsWith('refs/heads/')) {
    const id = host.nextId();
    host.activities.push({
      ...change,
      id,
      node_id: `A_${id}`,
      timestamp: host.clock.timestamp(),
      activity_type: 'push',
      actor: null,
    });
  }
  host.pulls.follow(actor);
}

export function pushPayload(host: Host, change: RefChange, actor: Account) {
  const { ref, before, after } = change;
  const [created, deleted] = [before === noCommit, after === noCommit];
  const commits = deleted ? [] : describe(host, pushedCommits(host, change));
  const { name, email } = signatureOf(actor);
  return {
    ref,
    before,
    after,
    created,
    deleted,
    forced: !created && !deleted && !isAncestor(host.repository, before, after),
    base_ref: null,
    compare: `${linksOf(host).web}/compare/${before.slice(0, 12)}...${after.slice(0, 12)}`,
    commits,
    head_commit: deleted ? null : (commits.at(-1) ?? describe(host, [readCommit(host.repository, after)])[0]),
    pusher: { name, email },
  };
}

/** Oldest first. A new branch brings the commits that no other branch has. */
function pushedCommits({ repository }: Host, { ref, before, after }: RefChange): Commit[] {
  const known = before === noCommit ? [`--exclude=${ref.replace('refs/heads/', '')}`, '--branches'] : [before];
  return readCommits(repository, `-${limits.pushCommits}`, '--topo-order', after, '--not', ...known).reverse();
}

function describe(host: Host, commits: Commit[]) {
  const changes = changesOfEach(host.repository, commits);
  return commits.map((commit, index) => pushedCommit(host, commit, changes[index] ?? []));
}

function pushedCommit(host: Host, { sha, tree, message, author, committer }: Commit, files: FileChange[]) {
  const paths = (wanted: string) => files.filter(({ status }) => status === wanted).map(({ path }) => path);
  return {
    id: sha,
    tree_id: tree,
    distinct: true,
    message,
    timestamp: committer.date,
    url: `${linksOf(host).web}/commit/${sha}`,
    author: { name: author.name, email: author.email },
    committer: { name: committer.name, email: committer.email },
    added: paths('added'),
    removed: paths('removed'),
    modified: paths('modified'),
  };
}
