import type { Git } from '../workspace/git/git.js';
import { fetchCommit, mergeBase } from '../workspace/git/refs.js';
import type { RepoReader, TreeEntry } from './repo-reader.js';

/** Reads from a clone, and fetches the commits that it lacks. `withFiles` gives the working tree as it is checked out. */
export function gitReader(git: Git): RepoReader {
  const listings = new Map<string, Promise<TreeEntry[]>>();
  const lsTree = (...args: string[]): Promise<TreeEntry[]> => {
    const key = args.join('\0');
    const listing =
      listings.get(key) ??
      git.list(['--literal-pathspecs', 'ls-tree', '--full-tree', '-z', ...args]).then((lines) => lines.map(parseEntry));
    listings.set(key, listing);
    return listing;
  };
  return {
    entryAt: async (commit, path) => (await lsTree(commit, '--', path))[0],
    listFiles: (commit, path) => lsTree('-r', commit, '--', path),
    readBlob: async (sha) => (await git.readBlobs([sha]))[0] ?? Buffer.alloc(0),
    hasCommit: (commit) => fetchCommit(git, commit).then(Boolean, () => false),
    mergeBase: async (one, other) => mergeBase(git, await fetchCommit(git, one), await fetchCommit(git, other)),
    withFiles: async (_files, read) => read(git.top),
  };
}

function parseEntry(line: string): TreeEntry {
  const [, mode = '', sha = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
  return { path, sha, mode };
}
