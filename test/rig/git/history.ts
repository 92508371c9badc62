import type { Repository } from '../repository.js';

export const noCommit = '0'.repeat(40);

export interface Signature {
  name: string;
  email: string;
  date?: string;
}

export interface Commit {
  sha: string;
  tree: string;
  parents: string[];
  author: Required<Signature>;
  committer: Required<Signature>;
  message: string;
}

export interface FileChange {
  path: string;
  status: 'added' | 'removed' | 'modified';
}

const log = ['log', '-z', `--format=${['%H', '%T', '%P', '%an', '%ae', '%aI', '%cn', '%ce', '%cI', '%B'].join('%n')}`];

/** The commits that `git log` selects, newest first. */
export function readCommits(repository: Repository, ...selection: string[]): Commit[] {
  return parseCommits(repository.text([...log, ...selection, '--']));
}

function parseCommits(output: string): Commit[] {
  return fields(output).map((record) => {
    const [sha = '', tree = '', parents = '', ...rest] = record.split('\n');
    const signature = ([name = '', email = '', date = '']: string[]) => ({ name, email, date });
    return {
      sha,
      tree,
      parents: parents.split(' ').filter(Boolean),
      author: signature(rest),
      committer: signature(rest.slice(3)),
      message: rest.slice(6).join('\n').trimEnd(),
    };
  });
}

export function readCommit(repository: Repository, revision: string): Commit {
  return parseCommits(repository.text([...log, '-1', revision, '--'], { about: [revision] }))[0] as Commit;
}

export function subjectOf({ message }: Commit): string {
  return message.split('\n')[0] ?? '';
}

export function mergeBase(repository: Repository, one: string, other: string): string | undefined {
  return repository.attempt(['merge-base', one, other], { about: [one, other] });
}

export function isAncestor(repository: Repository, ancestor: string, descendant: string): boolean {
  const about = [ancestor, descendant];
  return repository.attempt(['merge-base', '--is-ancestor', ...about], { about }) !== undefined;
}

/** Without `from`, every file counts as added. */
export function changedFiles(repository: Repository, from: string | undefined, to: string): FileChange[] {
  const emptyTree = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
  return parseChanges(repository.text(['diff-tree', '-r', '-z', '--name-status', from ?? emptyTree, to]));
}

/** What each commit changed since its first parent. One call of git, since a push can bring thousands. */
export function changesOfEach(repository: Repository, commits: Commit[]): FileChange[][] {
  const input = commits.map(({ sha, parents }) => `${[sha, ...parents.slice(0, 1)].join(' ')}\n`).join('');
  const args = ['diff-tree', '--stdin', '--always', '--root', '-r', '-z', '--name-status', '--format=%x01'];
  return repository.text(args, { input }).split('\u0001').slice(1).map(parseChanges);
}

function parseChanges(output: string): FileChange[] {
  return [...output.matchAll(/(\w)\0([^\0]+)\0/g)].map(([, letter, path = '']) => ({
    path,
    status: letter === 'A' ? 'added' : letter === 'D' ? 'removed' : 'modified',
  }));
}

export function fields(output: string): string[] {
  return output.split('\0').filter(Boolean);
}
