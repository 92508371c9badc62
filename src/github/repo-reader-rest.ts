import { posix } from 'node:path';
import { LRUCache } from 'lru-cache';
import { downloadFiles } from './download-files.js';
import { ignoreStatus, type RepoWithId, withRetry } from './repo.js';
import { FOLDER_MODE, type RepoReader, type TreeEntry } from './repo-reader.js';

/** A git object never changes, so answers about objects are cached. Repositories share no entries. */
const cache = new LRUCache<string, { value: unknown }>({
  maxSize: 32 * 1024 * 1024,
  sizeCalculation: ({ value }) => 200 + (JSON.stringify(value)?.length ?? 0),
});

async function cached<Value>({ id }: RepoWithId, key: string, read: () => Promise<Value>): Promise<Value> {
  const known = cache.get(`${id} ${key}`) ?? { value: await withRetry(read) };
  cache.set(`${id} ${key}`, known);
  return known.value as Value;
}

/** Reads from a repository without a clone. */
export function restReader(repo: RepoWithId): RepoReader {
  const { api, at } = repo;
  const reader: RepoReader = {
    entryAt: (commit, path) => entryAt(repo, commit, path),
    async listFiles(commit, path) {
      const entry = await entryAt(repo, commit, path);
      if (entry?.mode !== FOLDER_MODE) return entry ? [entry] : [];
      return (await readTree(repo, entry, true))?.filter(({ mode }) => mode !== FOLDER_MODE);
    },
    async readBlob(sha) {
      const download = async () => (await api.rest.git.getBlob({ ...at, file_sha: sha })).data.content;
      return Buffer.from(await cached(repo, `blob ${sha}`, download), 'base64');
    },
    hasCommit: async (commit) => (await commitMessageAt(repo, commit)) !== undefined,
    mergeBase: (one, other) =>
      cached(repo, `base ${one} ${other}`, async () => {
        const found = await api.rest.repos
          .compareCommitsWithBasehead({ ...at, basehead: `${one}...${other}`, per_page: 1 })
          .catch(ignoreStatus(404));
        return found?.data.merge_base_commit.sha;
      }),
    withFiles: (files, read) => downloadFiles(reader, files, () => true, read),
  };
  return reader;
}

/** What a folder directly holds at a commit. Empty if there is no such folder. */
export async function listFolder(repo: RepoWithId, commit: string, path: string): Promise<TreeEntry[]> {
  const entry = await entryAt(repo, commit, path);
  return (entry?.mode === FOLDER_MODE && (await readTree(repo, entry, false))) || [];
}

/** Absent if the commit is gone. */
export function commitMessageAt(repo: RepoWithId, commit: string): Promise<string | undefined> {
  return cached(repo, `message ${commit}`, async () => {
    const found = await repo.api.rest.git.getCommit({ ...repo.at, commit_sha: commit }).catch(ignoreStatus(404, 422));
    return found?.data.message;
  });
}

/** The refs that begin with `prefix`, by the rest of their names, each with its commit and that commit's message. */
export async function listRefMessages(
  repo: RepoWithId,
  prefix: string,
): Promise<{ name: string; version: string; message: string }[]> {
  const { data } = await withRetry(() => repo.api.rest.git.listMatchingRefs({ ...repo.at, ref: prefix }));
  return Promise.all(
    data.map(async ({ ref, object: { sha } }) => ({
      name: ref.slice(`refs/${prefix}`.length),
      version: sha,
      message: (await commitMessageAt(repo, sha)) ?? '',
    })),
  );
}

/** Walks down from the commit, so that a folder which a push did not touch is already in the cache. */
async function entryAt(repo: RepoWithId, commit: string, path: string): Promise<TreeEntry | undefined> {
  const parent = posix.dirname(path);
  if (parent === path) return { path, sha: commit, mode: FOLDER_MODE };
  return (await listFolder(repo, commit, parent)).find((entry) => entry.path === path);
}

/** Absent if GitHub does not list the whole tree. */
function readTree(repo: RepoWithId, folder: TreeEntry, isRecursive: boolean): Promise<TreeEntry[] | undefined> {
  return cached(repo, `tree ${folder.sha} ${isRecursive} ${folder.path}`, async () => {
    const found = await repo.api.rest.git
      .getTree({ ...repo.at, tree_sha: folder.sha, ...(isRecursive && { recursive: 'true' }) })
      .catch(ignoreStatus(404, 422));
    if (!found || found.data.truncated) return undefined;
    return found.data.tree.map(({ path, sha, mode, size }) => ({
      path: posix.join(folder.path, path),
      sha,
      mode,
      size,
    }));
  });
}
