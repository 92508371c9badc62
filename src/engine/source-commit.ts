import path from 'node:path';
import type { RunRequest } from '../core/journal/events.js';
import type { Recipe } from '../core/journal/recipe.js';
import type { Run } from '../core/run.js';
import { ARTIFACTS, publicName } from '../core/run-names.js';
import type { Loaded } from '../playbook/load.js';
import type { Playbook, Task } from '../playbook/model.js';
import type { Policy } from '../policy/policy.js';
import { messageOf, UserError } from '../support/errors.js';
import type { Git } from '../workspace/git/git.js';
import { checkOutLfsFiles } from '../workspace/git/lfs-checkout.js';
import { checkLfsUse, listAttributeFiles, withoutLfsFilter } from '../workspace/git/lfs-filter.js';
import { LfsStore } from '../workspace/git/lfs-store.js';
import { fetchCommit } from '../workspace/git/refs.js';
import type { EngineFeatures } from './features.js';

/** The commit that a run starts from. The playbook is read there, and never from a tree that tasks have changed. */
export interface Source {
  commit: string;
  /** The project's folder, from the top of the repository. */
  project: string;
  /** The branch that the commit is on, and whether that is the default one. */
  base?: string;
  isDefault: boolean;
  /** Someone asked for this very commit, so the run does not follow its base branch. */
  isPinned?: boolean;
  policy: Policy;
  recipe?: Recipe;
}

export async function requireCommit(git: Git, commit: string): Promise<string> {
  try {
    return await fetchCommit(git, commit);
  } catch (error) {
    throw new UserError(
      `The run's source, ${commit}, is not in this checkout and cannot be fetched. Check it out first (in actions/checkout, "ref" or "fetch-depth: 0"). ${messageOf(error)}`,
    );
  }
}

/** LFS files are left as pointers, since a plan has no use for their contents. */
export async function checkOut(git: Git, commit: string): Promise<void> {
  if ((await git.commitOf('HEAD')) !== commit)
    await withoutLfsFilter(git).run(['checkout', '--quiet', '--force', '--detach', commit]);
}

export async function loadAt(
  git: Git,
  { compile }: EngineFeatures,
  source: Pick<Source, 'commit' | 'project' | 'policy'>,
  request: RunRequest,
): Promise<Loaded> {
  await checkOut(git, source.commit);
  await checkOutPlaybookFiles(git, source.project);
  return compile(path.join(git.top, source.project), request, source.policy);
}

/** A task's fingerprint covers the files in its folder. On the user's machine, it covers the contents of LFS files. */
async function checkOutPlaybookFiles(git: Git, project: string): Promise<void> {
  const { localCopy } = git.upstream;
  if (!localCopy || !(await LfsStore.of(localCopy)).exists) return;
  if (!(await checkLfsUse(git, await listAttributeFiles(git)))) return;
  await checkOutLfsFiles(git, { under: path.posix.join(project, '.converge/') });
}

export function runBranch(
  playbook: Pick<Playbook, 'name' | 'key'>,
  { project, base, isDefault }: Pick<Source, 'project' | 'base' | 'isDefault'>,
): string {
  return publicName(playbook, project, isDefault ? undefined : base);
}

/** The paths that travel even if git ignores them, for the work of these tasks, from the top of the repository. */
export function declaredPaths(
  run: Run,
  tasks: Task[],
  { project, policy }: Pick<Source, 'project' | 'policy'>,
): string[] {
  const outputs = tasks.flatMap((task) => run.graph.lineageOf(task)).flatMap((task) => task.outputs);
  const paths = [ARTIFACTS, ...policy.carry, ...outputs.map((output) => output.path)];
  return [...new Set(paths)].filter((each) => !path.isAbsolute(each)).map((each) => path.posix.join(project, each));
}
