import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { allKeyVariables } from '../../agents/model-keys.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { readProject } from '../../playbook/read-project.js';
import { UserError } from '../../support/errors.js';
import { replaceFile, topOf, withFolder } from '../../support/files.js';
import { copyWorkingTree } from '../../workspace/copy-tree.js';
import { completeCheckout } from '../../workspace/git/complete-checkout.js';
import { Git } from '../../workspace/git/git.js';
import { withoutLfsFilter } from '../../workspace/git/lfs-filter.js';
import type { Counts } from './counts.js';
import { specsToMirror } from './mirror-specs.js';
import { runScenarios } from './run-scenarios.js';
import { MIRROR, readHoldoutSettings } from './settings.js';

export interface LocalHoldoutOptions {
  /** A branch or commit to test, in place of the working tree. */
  ref?: string;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal;
  log(text: string): void;
}

/** The real path of a holdout's folder. Throws unless its settings are valid and it is outside the project. */
export function resolveHoldoutFolder(root: string, given: string): string {
  const top = topOf(root);
  readHoldoutSettings(path.resolve(given));
  const folder = fs.realpathSync(given);
  if (`${folder}/`.startsWith(`${top}/`))
    throw new UserError(
      `${given} is inside the project, where its agents can read it. Move it out, or name the project with --dir.`,
    );
  return folder;
}

/** Copies specs into a holdout's folder, for an agent there to write scenarios from. */
export function mirrorSpecsLocally(root: string, name: string, folder: string): void {
  const mirror = path.join(folder, MIRROR, path.relative(topOf(root), root));
  for (const file of specsToMirror(root, name))
    replaceFile(path.join(mirror, file), fs.readFileSync(path.join(root, file)));
}

/** Runs the scenarios against a copy of the project, with no model key in their environment. */
export function runHoldoutLocally(
  root: string,
  folder: string,
  { ref, env: inherited, signal, log }: LocalHoldoutOptions,
): Promise<Counts> {
  const top = topOf(root);
  const keys = allKeyVariables(readProject(new ProjectFiles(root)).project);
  const env = Object.fromEntries(Object.entries(inherited).filter(([name]) => !keys.includes(name)));
  return withFolder(fs.realpathSync(os.tmpdir()), async (project) => {
    await (ref ? exportCommit(new Git(top), ref, project, log) : copyWorkingTree(top, project));
    return runScenarios({ holdout: folder, project, env, signal, log });
  });
}

async function exportCommit(git: Git, ref: string, to: string, onWarning: (message: string) => void): Promise<void> {
  const commit = await git.commitOf(ref);
  if (!commit) throw new UserError(`There is no commit ${ref} in ${git.top}. Name a branch or a commit.`);
  await git.run(['clone', '--quiet', '--shared', '--no-checkout', '--template=', '.', to]);
  const copy = new Git(to).withUpstream({ localCopy: git, onWarning });
  await withoutLfsFilter(copy).run(['checkout', '--quiet', '--detach', commit]);
  await completeCheckout(copy);
}
