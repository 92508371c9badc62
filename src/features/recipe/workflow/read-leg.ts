import type { RunStep } from '../../../core/journal/recipe.js';
import type { CiJob, CiStep, Omission } from '../ci-job.js';
import { namesPublishing } from '../shell/command-effect.js';
import { hasRunTimeValue, preamble, quote } from '../shell/write-script.js';
import { type Draft, type JobScope, relocate } from '../steps/job-scope.js';
import { readSteps } from '../steps/read-steps.js';
import { settleSteps } from '../steps/settle-steps.js';
import { isOptionalSecret, sortVariables } from '../steps/variables.js';
import { partial, runnerContext } from './contexts.js';
import { evaluate, evaluateMap, member } from './evaluate.js';
import type { Repository } from './repository.js';
import { readServices } from './services.js';
import { isMap, mapOf, shownText, type TemplateMap, type Value, type ValueMap } from './values.js';

export interface LegSource {
  repository: Repository;
  id: string;
  where: string;
  workflow: TemplateMap;
  job: TemplateMap;
  contexts: ValueMap;
  earlierJobs: Draft[][];
}

export interface ReadLeg {
  content: Pick<CiJob, 'linux' | 'collects' | 'env' | 'services' | 'steps' | 'omitted'>;
  drafts: Draft[];
  outputs: ValueMap;
}

/** Reads one leg of a job that has steps of its own. */
export async function readLeg({ workflow, job, contexts: given, ...source }: LegSource): Promise<ReadLeg> {
  const labels = labelsOf(evaluate(job['runs-on'], given));
  const os = /windows|^win\b/i.test(labels) ? 'Windows' : /mac-?os|osx|darwin/i.test(labels) ? 'macOS' : 'Linux';
  const isArm = /\barm(?:64)?\b|aarch64/i.test(labels);
  const env = { ...evaluateMap(workflow.env, given), ...evaluateMap(job.env, given) };
  const withEnv = { ...given, env, runner: runnerContext(os, isArm ? 'ARM64' : 'X64') };
  const { services, omitted, context } = readServices(evaluateMap(job.services, withEnv));
  const container = evaluate(job.container, withEnv);
  const image = shownText(isMap(container) ? member(container, 'image') : container);

  const scope: JobScope = {
    ...source,
    env,
    exported: {},
    deploys: Boolean(job.environment) || namesPublishing(`${source.id} ${shownText(evaluate(job.name, given))}`),
    inContainer: image !== '',
    steps: [],
  };
  const contexts = { ...withEnv, job: partial('job', { status: 'success', services: context }) };
  const defaults = { ...mapOf(mapOf(workflow.defaults).run), ...mapOf(mapOf(job.defaults).run) };
  const after = await readSteps(job.steps, { contexts, defaults }, scope);

  const { known, unknown } = sortVariables(env);
  const variables = Object.entries(known).map(([name, value]): [string, string] => [name, relocate(value, scope)]);
  const late = variables.filter(([, value]) => hasRunTimeValue(value));
  const steps = settleSteps(scope.steps, source.earlierJobs, late);
  const firstOwn = steps.findIndex(({ outer }) => outer);
  if (late.length > 0) steps.splice(Math.max(firstOwn, 0), 0, exportStep(late));

  const runner = (why: string): Omission => ({ step: 'The runner', why, isNeeded: true });
  return {
    drafts: scope.steps,
    outputs: evaluateMap(job.outputs, after),
    content: {
      linux: os === 'Linux',
      collects:
        job.needs !== undefined &&
        scope.checkout === undefined &&
        scope.steps.every(({ kind, isQuiet }) => isQuiet || kind === 'dropped' || kind === 'check'),
      env: Object.fromEntries(variables.filter(([, value]) => !hasRunTimeValue(value))),
      services,
      steps,
      omitted: [
        ...(os === 'Linux' ? (isArm ? [runner('has an ARM processor')] : []) : [runner(`is ${os}, not Linux`)]),
        ...(image
          ? [{ step: `Container ${image}`, why: 'is not started: steps run on the runner', isNeeded: true }]
          : []),
        ...omitted,
        ...unknown.map(([name, value]) => ({
          step: `Variable ${name}`,
          why: value.why,
          // The event's values only label results. A step that names such a variable is dropped by itself.
          isNeeded: value.hints.secret ? !isOptionalSecret(name, value) : !value.source.startsWith('github.'),
        })),
      ],
    },
  };
}

function labelsOf(runsOn: Value): string {
  return isMap(runsOn) || Array.isArray(runsOn) ? Object.values(runsOn).map(labelsOf).join(' ') : shownText(runsOn);
}

/** Sets the job's variables whose values only the replay knows, such as paths in the workspace. */
function exportStep(variables: [string, string][]): CiStep {
  const name = "Set the job's variables";
  const script = variables.map(([key, value]) => `echo ${quote(`${key}=${value}`)} >>"$GITHUB_ENV"`).join('\n');
  const run = [...preamble({ script, env: {} }), script].join('\n');
  const step: RunStep = { name, run, env: {}, changes: 'tree' };
  return { name, kind: 'setup', prepares: [step] };
}
