import path from 'node:path';
import type { ProjectFiles } from '../../playbook/project-files.js';
import type { Field } from '../../playbook/yaml-field.js';
import { UserError } from '../../support/errors.js';
import type { CiJob } from '../recipe/ci-job.js';
import { localFiles } from '../recipe/local-files.js';
import { readCiJobs } from '../recipe/read-jobs.js';
import { isBatonJob, workflowFiles } from './baton-workflows.js';
import { testStepsOf } from './test-step.js';

// Tells a repository's CI from its other workflows.

export interface CiWorkflow {
  file: string;
  name: string;
  /** If not, it runs only once work is on certain branches, and there is no pull request to fix. */
  runsOnPulls: boolean;
  jobs: CiJob[];
}

export interface FoundWorkflows {
  ci: CiWorkflow[];
  /** The job that prepares for GitHub's own coding agent. */
  copilot?: CiJob;
  /** Why some workflows could not be read. */
  problems: string[];
}

const COPILOT = 'copilot-setup-steps';
const CI_NAME = /(?<![a-z])(?:ci|cicd|tests?|testing|checks?|build|continuous integration)(?![a-z])/i;
const DELIVERY_NAME = /deploy|releas|publish|preview|(?<![a-z])cd(?![a-z])/i;
/** Bots, scanners and measurements, whose failures no change to the code is expected to mend. */
const OTHER_NAME = /autofix|codeql|scorecard|fuzz|(?<![a-z])(?:bot|bench\w*|label\w*|stale|triage|title)(?![a-z])/i;

/** `files` is at the top of the repository. */
export async function findWorkflows(files: ProjectFiles): Promise<FoundWorkflows> {
  const found: FoundWorkflows = { ci: [], problems: [] };
  const { read } = localFiles(files.root);
  for (const file of workflowFiles(files)) {
    const yaml = files.yaml(file);
    const trigger = yaml ? triggerOf(yaml.get('on')) : 'pulls';
    const isCopilot = path.parse(file).name === COPILOT;
    const definitions = yaml?.get('jobs').entries() ?? [];
    if (!(trigger || isCopilot) || definitions.some(([, job]) => isBatonJob(job))) continue;

    const jobs = await readCiJobs({ file, read, event: isCopilot ? 'workflow_dispatch' : undefined }).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      found.problems.push(error.message);
      return [];
    });
    const name = yaml?.get('name').text() ?? file;
    const workflow = { file, name, runsOnPulls: trigger === 'pulls', jobs: jobs.filter(({ skipped }) => !skipped) };
    if (isCopilot) found.copilot = jobs.find(({ id, linux }) => id === COPILOT && linux);
    else if (yaml && isCi(workflow)) found.ci.push(workflow);
  }
  return found;
}

/** Whether a workflow runs for each new commit of a pull request, or else for pushes to some branches. */
function triggerOf(on: Field): 'pulls' | 'branches' | undefined {
  const events = on.isMap ? on.entries().map(([event]) => event) : on.texts();
  const types = on.get('pull_request').get('types');
  if (events.includes('pull_request') && (!types.isSet || types.texts().includes('synchronize'))) return 'pulls';
  if (!events.includes('push')) return undefined;

  const push = on.get('push');
  if (push.get('branches').isSet) {
    const branches = push.get('branches').texts();
    return branches.some((glob) => /^\*+$/.test(glob)) ? 'pulls' : 'branches';
  }
  return push.get('tags', 'tags-ignore').isSet && !push.get('branches-ignore').isSet ? undefined : 'pulls';
}

function isCi({ file, name, jobs }: CiWorkflow): boolean {
  const title = `${name === file ? '' : name} ${path.parse(file).name}`;
  if (OTHER_NAME.test(title)) return false;
  const isNamedCi = CI_NAME.test(title);
  // Plenty of CI ends by publishing a preview, and plenty of releases begin with the tests.
  if (DELIVERY_NAME.test(title) || jobs.some(delivers)) {
    if (isNamedCi && jobs.some((job) => testStepsOf(job).length > 0)) return true;
    const isForPulls = jobs.some(({ events }) => events.includes('pull_request'));
    return isForPulls && !DELIVERY_NAME.test(title) && jobs.some((job) => hasCheck(job) && !delivers(job));
  }
  // The name decides where the steps do not, as when they are in another repository.
  const isOpaque = jobs.length === 0 || jobs.some(({ linux, steps }) => !linux || steps.length === 0);
  const builds = jobs.some(({ steps }) => steps.some(({ kind }) => kind === 'build'));
  return jobs.some(hasCheck) || (isNamedCi && (isOpaque || builds));
}

export function hasCheck({ steps, collects }: CiJob): boolean {
  return !collects && steps.some(({ kind, mayFail }) => kind === 'check' && !mayFail);
}

function delivers({ steps }: CiJob): boolean {
  return steps.some(({ why }) => why === 'publishes or deploys');
}
