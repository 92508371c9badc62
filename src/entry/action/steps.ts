import fs from 'node:fs';
import { statusOf } from '../../github/repo.js';
import { SkipRun } from '../../github/skip-run.js';
import { InvalidPlaybook } from '../../playbook/diagnostics.js';
import { renderError } from '../../report/markdown.js';
import { describeCrash, isSystemError, messageOf, UserError } from '../../support/errors.js';
import { holdoutFetch, holdoutReport, holdoutRun } from './holdout-modes.js';
import { readInputs } from './inputs.js';
import { makeScratch, openJob } from './job.js';
import { JobLog } from './log.js';
import { summarizeSkip } from './outputs.js';
import { planMode } from './plan-mode.js';
import { recipeMode } from './recipe-mode.js';
import { afterRun, runMode } from './run-mode.js';
import { afterWork, workMode } from './work-mode.js';

const MODES = {
  run: runMode,
  plan: planMode,
  recipe: recipeMode,
  work: workMode,
  'holdout-fetch': holdoutFetch,
  'holdout-run': holdoutRun,
  'holdout-report': holdoutReport,
};

export async function mainStep(): Promise<void> {
  const log = new JobLog();
  const scratch = makeScratch();
  try {
    const inputs = readInputs();
    await MODES[inputs.mode](await openJob(inputs, log, scratch));
    fs.rmSync(scratch, { recursive: true, force: true });
  } catch (error) {
    if (error instanceof SkipRun) {
      fs.rmSync(scratch, { recursive: true, force: true });
      summarizeSkip(log, error.message);
      return;
    }
    const message =
      error instanceof UserError || isSystemError(error) || statusOf(error) ? messageOf(error) : describeCrash(error);
    if (error instanceof InvalidPlaybook) log.diagnostics(error.diagnostics);
    log.summary(renderError(message));
    log.fail(message);
  }
}

/** Saves the finished work that a killed or crashed main step left unsaved. It never fails the job. */
export async function postStep(scratch: string): Promise<void> {
  if (fs.readdirSync(scratch).length === 0) return;
  const log = new JobLog();
  try {
    const job = await openJob(readInputs(), log, scratch);
    await afterWork(job);
    await afterRun(job);
    fs.rmSync(scratch, { recursive: true, force: true });
  } catch (error) {
    log.warn(`What this job had finished could not be saved: ${messageOf(error)}`);
  }
}
