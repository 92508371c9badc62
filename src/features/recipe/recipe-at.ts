import type { RunRequest } from '../../core/journal/events.js';
import type { Recipe } from '../../core/journal/recipe.js';
import type { RecipeSource } from '../../engine/features.js';
import { decodeText } from '../../support/encoding.js';
import type { Git } from '../../workspace/git/git.js';
import type { WorkflowFiles } from './choose.js';
import { readIfText } from './read-if-text.js';
import { recipeFor } from './recipe-for.js';

/** The recipe of a run: for a fix, that of the job that failed, and otherwise that of the policy's `environment`. */
export async function recipeAt(git: Git, source: RecipeSource, { incident }: RunRequest): Promise<Recipe | undefined> {
  if (incident) return source.recipe;
  const { environment } = source.policy;
  return environment && recipeFor(environment, filesAt(git, source.commit));
}

/** A commit's own files. Unlike a checkout, it has no link that leads to a file of the plan job. */
function filesAt(git: Git, commit: string): WorkflowFiles {
  return {
    list: (folder) => git.list(['ls-tree', '-z', '--name-only', commit, '--', `${folder}/`]),
    async read(file) {
      const isFile = (await git.maybe(['cat-file', '-t', `${commit}:${file}`])) === 'blob';
      const bytes = isFile ? await git.readFile(commit, file) : undefined;
      return bytes && readIfText(file, () => decodeText(bytes));
    },
  };
}
