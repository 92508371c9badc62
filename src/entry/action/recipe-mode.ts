import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import type { Recipe } from '../../core/journal/recipe.js';
import { needsReplay } from '../../engine/setup/choose-steps.js';
import { checkOut, requireCommit } from '../../engine/source-commit.js';
import { downloadJournal, LostJournal } from '../../engine/stores/checkpoint.js';
import { SkipRun } from '../../github/skip-run.js';
import { messageOf, UserError } from '../../support/errors.js';
import { replaceFile, withFolder } from '../../support/files.js';
import { completeCheckout } from '../../workspace/git/complete-checkout.js';
import { type JobContext, jobCheckoutOf } from './job.js';
import { compositeActionOf } from './replay/composite-action.js';
import { type ProgressFile, progressFolder } from './replay/progress.js';
import { startServices, stopServices } from './replay/services.js';
import { taskEnvironment } from './task-environment.js';

/** In the workspace, where `uses` can reach it, but outside the project's files and any task's work. */
const ACTION_FILE = '.git/baton-recipe/action.yml';

/**
 * Checks out the source commit, starts the recipe's services, and writes the composite action that the job's next step
 * uses. The recipe comes from the checkpoint, whose digest is in an output of the plan job.
 */
export async function recipeMode(job: JobContext): Promise<void> {
  const { git, store, scratch } = await jobCheckoutOf(job);
  const handle = job.inputs.journal;
  if (!handle) throw new UserError('"mode: recipe" needs the input "journal". Pass the plan\'s output of that name.');
  if (git.top !== fs.realpathSync(process.env.GITHUB_WORKSPACE ?? '.')) {
    throw new UserError(
      '"mode: recipe" needs the repository at the top of the workspace, where set-up actions look for it. Leave "path" out of actions/checkout.',
    );
  }
  const events = await withFolder(scratch, (folder) => downloadJournal(store, handle, folder)).catch((error) => {
    throw error instanceof LostJournal && store.attempt > 1
      ? new SkipRun('The checkpoint did not outlive the re-run. The next plan recovers the work.')
      : error;
  });
  const { commit, recipe } = positionOf(fold(events)).source;
  if (!needsReplay(recipe)) return core.setOutput('has-recipe', 'false');

  await checkOut(git, await requireCommit(git, commit));
  await completeCheckout(git);
  fs.mkdirSync(progressFolder(), { recursive: true });
  replaceFile(path.join(git.top, ACTION_FILE), compositeActionOf(recipe));
  core.setOutput('has-recipe', String(await tryServices(job, recipe)));
}

/** A failure is left for the work step, which can tell the plan why the run must stop. */
async function tryServices({ log }: JobContext, { services }: Recipe): Promise<boolean> {
  if (services.length === 0) return true;
  const network = `baton-${randomUUID()}`;
  core.saveState('network', network);
  log.print(`Starting ${services.map(({ image }) => image).join(', ')}`);
  try {
    await startServices({ network, env: taskEnvironment(process.env) }, services);
    return true;
  } catch (error) {
    fs.writeFileSync(path.join(progressFolder(), 'service' satisfies ProgressFile), messageOf(error));
    return false;
  }
}

export async function afterRecipe(network: string): Promise<void> {
  await stopServices({ network, env: taskEnvironment(process.env) }).catch((error) =>
    core.warning(`The job's services could not be removed: ${messageOf(error)}`),
  );
}
