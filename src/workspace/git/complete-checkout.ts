import { UserError } from '../../support/errors.js';
import { clip } from '../../support/text.js';
import type { Git } from './git.js';
import { checkOutLfsFiles } from './lfs-checkout.js';
import { checkLfsUse, listAttributeFiles } from './lfs-filter.js';
import { checkOutSubmodule, emptyIfLeftByOtherJob, isCheckedOut, listSubmodules } from './submodules.js';

export interface CompleteOptions {
  /** The paths in the index, if the caller has them. Then a repository with neither LFS nor submodules costs no process. */
  files?: Iterable<string>;
  /** Leaves each submodule that is checked out at the commit where an earlier step of the job put it. */
  keepsSubmodules?: boolean;
}

/**
 * Adds to a checkout what its index only points to: the contents of LFS files, and submodules, recursively. A submodule
 * that cannot be fetched is a warning, since no task may need it, or `setup` may have the credentials for it.
 */
export async function completeCheckout(git: Git, options: CompleteOptions = {}, prefix = ''): Promise<void> {
  const { files, keepsSubmodules } = options;
  const { unreachable, onWarning } = git.upstream;
  if (await checkLfsUse(git, files ?? (await listAttributeFiles(git)))) await checkOutLfsFiles(git, { prefix });

  for (const submodule of await listSubmodules(git)) {
    const { folder, commit, url } = submodule;
    const [whole, source] = [prefix + folder, `${url} ${commit}`];
    emptyIfLeftByOtherJob(git, folder);
    const isThere = isCheckedOut(git, folder);
    if (!isThere && unreachable?.get(whole)?.source === source) continue;
    try {
      if (!isThere || !keepsSubmodules) await checkOutSubmodule(git, submodule);
      await completeCheckout(git.inSubmodule(folder), { keepsSubmodules }, `${whole}/`);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const problem = `The submodule ${whole} cannot be checked out at ${commit.slice(0, 12)}. ${wayOut(git)} ${clip(error.message, 500)}`;
      unreachable?.set(whole, { source, problem });
      onWarning?.(problem);
    }
  }
}

function wayOut({ upstream }: Git): string {
  return upstream.serverUrl
    ? 'If tasks need it, pass a "github-token" that can read it, or fetch it in "setup".'
    : 'If tasks need it, run "git submodule update --init --recursive" first.';
}
