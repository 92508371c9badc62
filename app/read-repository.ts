import { posix } from 'node:path';
import { LRUCache } from 'lru-cache';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import type { InstalledRepo } from './installed-repo.js';

/** Reads from a repository without a clone. What is named by a commit never changes, so it is kept for a while. */

export interface Listed {
  name: string;
  sha: string;
}

const remembered = new LRUCache<string, { value: unknown }>({
  maxSize: 32 * 1024 * 1024,
  sizeCalculation: ({ value }) => 200 + (JSON.stringify(value)?.length ?? 0),
});

async function remember<Value>({ id }: InstalledRepo, key: string, read: () => Promise<Value>): Promise<Value> {
  const known = remembered.get(`${id} ${key}`) ?? { value: await withRetry(read) };
  remembered.set(`${id} ${key}`, known);
  return known.value as Value;
}

export async function tipOf({ api, at }: InstalledRepo, branch: string): Promise<string | undefined> {
  return (await withRetry(() => api.rest.git.getRef({ ...at, ref: `heads/${branch}` }).catch(ignoreStatus(404, 409))))
    ?.data.object.sha;
}

/** Absent if the commit is gone. */
export function messageAt(repo: InstalledRepo, commit: string): Promise<string | undefined> {
  return remember(
    repo,
    `message ${commit}`,
    async () =>
      (await repo.api.rest.git.getCommit({ ...repo.at, commit_sha: commit }).catch(ignoreStatus(404, 422)))?.data
        .message,
  );
}

/** What a folder holds at a commit. Empty if it is not there. */
export function folderAt(repo: InstalledRepo, commit: string, path: string): Promise<Listed[]> {
  return remember(repo, `folder ${commit} ${path}`, async () => {
    const found = await repo.api.rest.repos.getContent({ ...repo.at, ref: commit, path }).catch(ignoreStatus(404));
    return Array.isArray(found?.data) ? found.data.map(({ name, sha }) => ({ name, sha })) : [];
  });
}

export interface TreeFile {
  /** From the top of the repository. */
  path: string;
  sha: string;
  mode: string;
  size: number;
}

/** All the files under a folder at a commit. Absent if GitHub does not list them all. */
export async function filesAt(repo: InstalledRepo, commit: string, folder: string): Promise<TreeFile[] | undefined> {
  const { dir, base } = posix.parse(folder);
  const sha = folder === '.' ? commit : (await folderAt(repo, commit, dir)).find(({ name }) => name === base)?.sha;
  if (!sha) return [];
  return remember(repo, `tree ${sha} ${folder}`, async () => {
    const found = await repo.api.rest.git
      .getTree({ ...repo.at, tree_sha: sha, recursive: 'true' })
      .catch(ignoreStatus(404, 422));
    if (!found || found.data.truncated) return undefined;
    return found.data.tree
      .filter(({ type }) => type !== 'tree')
      .map(({ path, sha: object, mode, size = 0 }) => ({ path: posix.join(folder, path), sha: object, mode, size }));
  });
}

export async function blob(repo: InstalledRepo, sha: string): Promise<Buffer> {
  return Buffer.from(
    await remember(
      repo,
      `blob ${sha}`,
      async () => (await repo.api.rest.git.getBlob({ ...repo.at, file_sha: sha })).data.content,
    ),
    'base64',
  );
}

export function mergeBaseOf(repo: InstalledRepo, one: string, other: string): Promise<string | undefined> {
  const compare = () =>
    repo.api.rest.repos
      .compareCommitsWithBasehead({ ...repo.at, basehead: `${one}...${other}`, per_page: 1 })
      .catch(ignoreStatus(404));
  return remember(repo, `base ${one} ${other}`, async () => (await compare())?.data.merge_base_commit.sha);
}

/** The refs that begin with `prefix`, by the rest of their names, with the message of each one's commit. */
export async function notesUnder(
  repo: InstalledRepo,
  prefix: string,
): Promise<{ name: string; version: string; message: string }[]> {
  const { data } = await withRetry(() => repo.api.rest.git.listMatchingRefs({ ...repo.at, ref: prefix }));
  return Promise.all(
    data.map(async ({ ref, object: { sha } }) => ({
      name: ref.slice(`refs/${prefix}`.length),
      version: sha,
      message: (await messageAt(repo, sha)) ?? '',
    })),
  );
}
