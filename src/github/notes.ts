import { patiently, type Repo, unless } from './repo.js';

const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

/**
 * Puts a message, which must be unique, in a commit at a ref outside `refs/heads`. Returns the commit, or nothing if the
 * ref was no longer at `expected`: a ref that may only fast-forward gives compare-and-swap.
 */
export async function swapNote(
  { api, at }: Repo,
  ref: string,
  message: string,
  expected?: string,
): Promise<string | undefined> {
  const { git } = api.rest;
  const { sha } = (
    await patiently(() => git.createCommit({ ...at, message, tree: EMPTY_TREE, parents: expected ? [expected] : [] }))
  ).data;
  const move = () =>
    expected ? git.updateRef({ ...at, ref, sha, force: false }) : git.createRef({ ...at, ref: `refs/${ref}`, sha });
  if (await patiently<unknown>(() => move().catch(unless(409, 422)))) return sha;
  // An earlier try may have landed although its answer was lost.
  return (await versionOf({ api, at }, ref)) === sha ? sha : undefined;
}

export async function versionOf({ api, at }: Pick<Repo, 'api' | 'at'>, ref: string): Promise<string | undefined> {
  return (await patiently(() => api.rest.git.getRef({ ...at, ref }).catch(unless(404))))?.data.object.sha;
}
