import YAML from 'yaml';
import { ProjectFiles } from '../../playbook/project-files.js';
import { POLICY_FILE, type Policy } from '../../policy/policy.js';
import { UserError } from '../../support/errors.js';
import { textOf } from '../detect-toolchain.js';
import { localFiles } from '../recipe/local-files.js';
import { type Environment, recipeFor } from '../recipe/recipe-for.js';
import { detectCi } from './detect-project.js';
import { type DoctorFinding, okFinding } from './doctor-finding.js';
import { describeUnusedPins } from './pinned-versions.js';
import { VENDORED } from './vendor-action.js';
import { VENDORED_WORKFLOW } from './workflow-files.js';

const topic = 'environment';

/** Checks that work jobs will have the toolchain of the project's CI. */
export async function checkEnvironment(top: string, root: string, policy: Policy): Promise<DoctorFinding[]> {
  const findings = policy.environment
    ? [await checkJob(top, root, policy.environment)]
    : await recommendJob(top, root, policy);
  return findings.length > 0 ? [...findings, ...checkCopies(new ProjectFiles(top), policy)] : [];
}

async function checkJob(top: string, root: string, environment: Environment): Promise<DoctorFinding> {
  try {
    const { job, workflow } = await recipeFor(environment, localFiles(top));
    return okFinding(topic, `Work jobs are set up as "${job}" in ${workflow} is.`);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { job } = await detectCi(top, root);
    const fix = job ? `Correct it, or write "${asSetting(job.environment)}".` : 'Correct it, or remove it.';
    return { topic, level: 'error', finding: error.message, fix };
  }
}

async function recommendJob(top: string, root: string, { setup }: Policy): Promise<DoctorFinding[]> {
  const { job, pins } = await detectCi(top, root);
  if (!job && pins.length === 0) return [];
  const tidy = job?.installs && setup.length > 0 ? ', and take the installs that it repeats out of "setup"' : '';
  const fix = job
    ? `Add "${asSetting(job.environment)}" to ${POLICY_FILE}${tidy}.`
    : `Add a CI job that sets up the project, and name it under "environment" in ${POLICY_FILE}.`;
  return [{ topic, level: 'warning', finding: `It is not set. ${describeUnusedPins(pins)}`, fix }];
}

/** A copy of the Action from before recipes refuses the policy's key, and such a workflow has no step to replay one. */
function checkCopies(files: ProjectFiles, { environment }: Policy): DoctorFinding[] {
  const workflow = `.github/workflows/${VENDORED_WORKFLOW.playbook}`;
  return [workflow, `${VENDORED}/action.yml`]
    .filter((file) => files.isFile(file) && !/\brecipe\b/.test(textOf(files, file)))
    .map((file) => ({
      topic: file,
      level: environment ? 'error' : 'warning',
      finding: 'This copy is too old to replay the "environment".',
      fix: `Delete ${workflow} and ${VENDORED}, and run: baton init --vendor`,
    }));
}

function asSetting(environment: Environment): string {
  const options = { collectionStyle: 'flow', flowCollectionPadding: false, singleQuote: true, lineWidth: 0 } as const;
  return `environment: ${YAML.stringify(environment, options).trim()}`;
}
