import { listSome } from '../support/text.js';

/** Work that a branch cannot hold. */
export interface Unpublishable {
  cause: 'repository' | 'repository-edit' | 'submodule-edit' | 'submodule-commit' | 'size';
  /** The file that is too large, or the folder of the repository or submodule. */
  path: string;
  /** The files that would be lost. */
  files: string[];
}

/** GitHub refuses a push that holds a larger file. */
export const LARGEST_PUBLISHED_BYTES = 100 * 1024 * 1024;

const MOST_DESCRIBED = 5;
const MOST_REMEMBERED = 100;

/** Each path with its cause and the way out. Undefined if there are none. */
export function describeUnpublishable(found: Unpublishable[]): string | undefined {
  if (found.length === 0) return undefined;
  const more = found.slice(MOST_DESCRIBED).map(({ path }) => path);
  const sentences = found.slice(0, MOST_DESCRIBED).map(describe);
  if (more.length > 0) sentences.push(`See also ${listSome(more)}`);
  return `some of its work cannot be published. ${sentences.join('. ')}`;
}

function describe({ cause, path, files }: Unpublishable): string {
  switch (cause) {
    case 'repository':
      return `${path}/ is a git repository of its own, so git leaves its files out. Remove ${path}/.git to publish them, add it with "git submodule add", or have git ignore the folder`;
    case 'repository-edit':
      return `${path}/ is another git repository, so the change to ${listSome(files)} would be lost. Undo the change, or have git ignore the folder`;
    case 'submodule-edit':
      return `${path}/ is a submodule, so the change to ${listSome(files)} would be lost. Undo the change, and do the work outside the submodule`;
    case 'submodule-commit':
      return `The submodule ${path}/ is at a commit that its remote does not have, so no clone could check it out. Check out a commit from its remote, and do the work outside the submodule`;
    case 'size':
      return `${path} is over 100 MiB, which GitHub refuses. Remove it, make it smaller, have git ignore it, or track it with Git LFS`;
  }
}

/** The paths for a later judgement to look at again. A path that ends in `/` stands for every file in that folder. */
export function pathsToRemember(found: Unpublishable[]): string[] {
  return found.flatMap(({ cause, path, files }) => {
    if (cause !== 'repository-edit' && cause !== 'submodule-edit') return path;
    return files.length > MOST_REMEMBERED ? `${path}/` : files;
  });
}
