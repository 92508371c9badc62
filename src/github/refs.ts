import { ignoreStatus, type Repo, withRetry } from './repo.js';

/**
 * A placeholder tree for each repository. A commit needs a tree, and the API is not documented to accept an empty tree.
 */
const trees = new Map<string, string>();
const README = {
  path: 'README',
  mode: '100644',
  type: 'blob',
  content: "Baton's state is in this commit's message.\n",
} as const;

/**
 * Writes a unique message as a commit at a ref outside `refs/heads`. Returns the commit, or nothing if the ref was no
 * longer at `expected`. The commit's parent is `expected` and the update may only fast-forward, which makes it atomic.
 */
export async function compareAndSwapRef(
  { api, at, url }: Repo,
  ref: string,
  message: string,
  expected?: string,
): Promise<string | undefined> {
  const { git } = api.rest;
  const tree = trees.get(url) ?? (await withRetry(() => git.createTree({ ...at, tree: [README] }))).data.sha;
  trees.set(url, tree);
  const { sha } = (
    await withRetry(() => git.createCommit({ ...at, message, tree, parents: expected ? [expected] : [] }))
  ).data;
  const move = () =>
    expected ? git.updateRef({ ...at, ref, sha, force: false }) : git.createRef({ ...at, ref: `refs/${ref}`, sha });
  if (await withRetry<unknown>(() => move().catch(ignoreStatus(409, 422)))) return sha;
  // An earlier try may have landed although its answer was lost.
  return (await readRef({ api, at }, ref)) === sha ? sha : undefined;
}

export async function readRef({ api, at }: Pick<Repo, 'api' | 'at'>, ref: string): Promise<string | undefined> {
  return (await withRetry(() => api.rest.git.getRef({ ...at, ref }).catch(ignoreStatus(404))))?.data.object.sha;
}

/** Absent if there is no such branch, or the repository is empty. */
export async function branchTip({ api, at }: Repo, branch: string): Promise<string | undefined> {
  const found = await withRetry(() =>
    api.rest.git.getRef({ ...at, ref: `heads/${branch}` }).catch(ignoreStatus(404, 409)),
  );
  return found?.data.object.sha;
}
