import { messageOf } from '../support/errors.js';
import { checkLfsUse, findLfsAttributes } from '../workspace/git/lfs-filter.js';

/** A run in place makes no commit, so it needs no git-lfs. Its tasks may see pointers, though, and the user should know. */
export async function warnOfMissingLfs(top: string, warn: (message: string) => void): Promise<void> {
  if (!findLfsAttributes(top, ['.gitattributes'])) return;
  const { Git } = await import('../workspace/git/git.js');
  await checkLfsUse(new Git(top)).catch((error) =>
    warn(`Tasks may see pointers in place of files. ${messageOf(error)}`),
  );
}
