import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { allKeyVariables } from '../../agents/keys.js';
import { withFolder } from '../../engine/job-checkout.js';
import { describeCounts, isPass } from '../../features/holdout/counts.js';
import { specsToMirror } from '../../features/holdout/mirror-specs.js';
import { runScenarios } from '../../features/holdout/run-scenarios.js';
import { MIRROR, readHoldoutSettings, SCENARIOS } from '../../features/holdout/settings.js';
import { ProjectFiles } from '../../playbook/files.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { readProject } from '../../playbook/read-project.js';
import { mark } from '../../report/style.js';
import { UserError } from '../../support/errors.js';
import { replaceFile, topOf } from '../../support/files.js';
import { stopSignal } from '../../support/own-process.js';
import { copyTree } from '../../workspace/copy.js';
import { Git } from '../../workspace/git/git.js';
import { locate } from './look.js';
import type { HoldoutOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { run } from './run.js';

/** Runs a folder's scenarios against a copy of the project, or with `--spec`, has an agent write some. */
export async function holdout(options: HoldoutOptions, output: Output): Promise<number> {
  const root = findProjectRoot(path.resolve(options.dir));
  const top = topOf(root);
  readHoldoutSettings(path.resolve(options.folder));
  const folder = fs.realpathSync(options.folder);
  if (`${folder}/`.startsWith(`${top}/`))
    throw new UserError(
      `${options.folder} is inside the project, where its agents can read it. Move it out, or name the project with --dir.`,
    );

  if (options.spec !== undefined) {
    for (const file of specsToMirror(root, locate(options).name))
      replaceFile(path.join(folder, MIRROR, path.relative(top, root), file), fs.readFileSync(path.join(root, file)));
    return run({ dir: folder, playbook: SCENARIOS, agentCommand: options.agentCommand }, output);
  }

  const keys = allKeyVariables(readProject(new ProjectFiles(root)).project);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !keys.includes(name)));
  const log = (text: string): void => void (options.verbose && output.complain(text));
  const counts = await withFolder(fs.realpathSync(os.tmpdir()), async (project) => {
    await (options.ref ? exportCommit(new Git(top), options.ref, project) : copyTree(top, project));
    return runScenarios({ holdout: folder, project, env, signal: stopSignal(), log });
  });
  const status = isPass(counts) ? 'passed' : 'failed';
  output.result({ status, ...counts }, `${mark(output.colors, status)} ${describeCounts(counts)}`);
  return EXIT[status];
}

async function exportCommit(git: Git, ref: string, to: string): Promise<void> {
  const commit = await git.commitOf(ref);
  if (!commit) throw new UserError(`There is no commit ${ref} in ${git.top}. Name a branch or a commit.`);
  await git.run(['clone', '--quiet', '--shared', '--no-checkout', '--template=', '.', to]);
  await new Git(to).run(['checkout', '--quiet', '--detach', commit]);
}
