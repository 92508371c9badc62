import { didYouMean } from '../../../support/did-you-mean.js';
import { UserError } from '../../../support/errors.js';
import type { CiJob, ReadFile } from '../ci-job.js';
import type { Draft } from '../steps/job-scope.js';
import { partial, runContexts } from './contexts.js';
import { decide, evaluate, evaluateMap, member } from './evaluate.js';
import { expandMatrix, type Leg } from './matrix.js';
import { readLeg } from './read-leg.js';
import { localPath, Repository } from './repository.js';
import {
  Expression,
  isKnown,
  isMap,
  lookUp,
  mapOf,
  shownText,
  type Template,
  type TemplateMap,
  Unknown,
  type Value,
  type ValueMap,
} from './values.js';

const DEEPEST_CALL = 10;
const MOST_JOBS = 2000;
const LONGEST_NAME = 100;

/** A workflow, as an event starts it or a job calls it. */
interface Call {
  repository: Repository;
  /** The file, after those that call it. */
  files: string[];
  workflow: TemplateMap;
  contexts: ValueMap;
  top: Pick<CiJob, 'workflow' | 'workflowName' | 'events'>;
  caller?: Identity;
  /** The steps of the jobs that the caller needs. */
  earlierJobs: Draft[][];
  /** Every job that has been read. */
  jobs: CiJob[];
}

type Identity = Pick<CiJob, 'id' | 'name' | 'matrix' | 'needs' | 'skipped'>;

/** What a job leaves to those that need it. */
interface Result {
  outputs: Value;
  steps: Draft[][];
}

export async function expandWorkflow(file: string, read: ReadFile, event?: string): Promise<CiJob[]> {
  const repository = new Repository(read);
  const workflow = await repository.workflow(file);
  if (!workflow) throw new UserError(`There is no workflow ${file}. Name a file in .github/workflows.`);
  const events = isMap(workflow.on) ? Object.keys(workflow.on) : namesIn(workflow.on);
  const top = { workflow: file, workflowName: typeof workflow.name === 'string' ? workflow.name : file, events };
  const usual = ['pull_request', 'pull_request_target', 'push'].find((each) => events.includes(each));
  const contexts = runContexts(event ?? usual ?? 'pull_request', top.workflowName);
  // A workflow that no push starts is read as if it were called or dispatched with its defaults.
  if (!event && !usual)
    contexts.inputs = {
      ...defaultInputs(workflow, 'workflow_dispatch', contexts),
      ...defaultInputs(workflow, 'workflow_call', contexts),
    };
  const call: Call = { repository, files: [file], workflow, contexts, top, earlierJobs: [], jobs: [] };
  await expandJobs(call);
  return call.jobs;
}

/** Reads each job after those that it needs, and otherwise in the file's order. */
async function expandJobs(call: Call): Promise<Map<string, Result>> {
  const definitions = mapOf(call.workflow.jobs);
  const results = new Map<string, Result>();
  const visit = async (id: string, waiting: string[]): Promise<Result> => {
    const where = `${call.files.at(-1)}, job "${waiting.at(-1)}"`;
    if (waiting.includes(id)) throw new UserError(`${where}: Its "needs" form a cycle. Remove one of them.`);
    const key = Object.keys(definitions).find((each) => each.toLowerCase() === id.toLowerCase());
    if (key === undefined) {
      throw new UserError(
        `${where}: It needs "${id}", which is not a job. ${didYouMean(id, Object.keys(definitions), 'Remove it.')}`,
      );
    }
    const done = results.get(key);
    if (done) return done;
    const job = mapOf(definitions[key]);
    const needs = new Map<string, Result>();
    for (const need of namesIn(job.needs)) needs.set(need, await visit(need, [...waiting, id]));
    const result = await expandJob(key, job, needs, call);
    results.set(key, result);
    return result;
  };
  for (const id of Object.keys(definitions)) await visit(id, []);
  return results;
}

async function expandJob(ownId: string, job: TemplateMap, needs: Map<string, Result>, call: Call): Promise<Result> {
  const { caller, repository, workflow } = call;
  const where = `${call.files.at(-1)}, job "${ownId}"`;
  const idOf = (id: string): string => (caller ? `${caller.id}/${id}` : id);
  const shared = { ...call.contexts, needs: resultsContext(needs) };
  const earlierJobs = [...new Set([...call.earlierJobs, ...[...needs.values()].flatMap(({ steps }) => steps)])];
  const matrix = evaluate(isMap(job.strategy) ? job.strategy.matrix : job.strategy, shared);
  const legs = legsOf(matrix, where);
  const result: Result = { outputs: new Unknown(`needs.${ownId}.outputs`), steps: [] };

  for (const [index, leg] of legs.entries()) {
    if (call.jobs.length >= MOST_JOBS)
      throw new UserError(`${where}: The workflow is over the limit of ${MOST_JOBS} jobs. Split it.`);
    const strategy = partial('strategy', { 'job-index': index, 'job-total': legs.length });
    const contexts = { ...shared, strategy, matrix: isKnown(matrix) ? leg.values : new Unknown('matrix') };
    const name = nameOf(ownId, job.name, leg, contexts);
    const identity: Identity = {
      id: idOf(ownId),
      name: caller ? `${caller.name} / ${name}` : name,
      matrix: { ...caller?.matrix, ...leg.values },
      needs: [...(caller?.needs ?? []), ...[...needs.keys()].map(idOf)],
      skipped: caller?.skipped || decide(job.if, shared) === false,
    };
    let legResult: Result;
    if (typeof job.uses === 'string')
      legResult = await expandCall(job.uses, job, { ...call, contexts, caller: identity, earlierJobs });
    else {
      const read = await readLeg({ repository, id: identity.id, where, workflow, job, contexts, earlierJobs });
      call.jobs.push({ ...call.top, ...identity, ...read.content });
      legResult = { outputs: read.outputs, steps: read.content.linux ? [read.drafts] : [] };
    }
    result.steps.push(...legResult.steps);
    // Of a matrix's outputs, those of the last leg to finish count.
    if (legs.length === 1 && legResult.steps.length > 0) result.outputs = legResult.outputs;
  }
  return result;
}

/** `call` is the calling workflow, with the calling leg's contexts and identity. */
async function expandCall(uses: string, job: TemplateMap, call: Call & { caller: Identity }): Promise<Result> {
  const { repository, files, contexts, caller } = call;
  const file = localPath(uses);
  const workflow = file === undefined ? undefined : await repository.workflow(file);
  if (file === undefined || !workflow) {
    const omitted = [{ step: uses, why: 'is a workflow that is not in the repository', isNeeded: true }];
    const content = { linux: true, collects: false, env: {}, services: [], steps: [], omitted };
    call.jobs.push({ ...call.top, ...caller, name: `${caller.name} / \${{ job }}`, ...content });
    return { outputs: null, steps: [] };
  }
  if (files.includes(file) || files.length >= DEEPEST_CALL) {
    throw new UserError(
      `${files.at(-1)}: ${uses} calls itself, or is nested over ${DEEPEST_CALL} deep. Correct the call.`,
    );
  }
  const inputs = { ...defaultInputs(workflow, 'workflow_call', contexts), ...evaluateMap(job.with, contexts) };
  const passed = evaluateMap(job.secrets, contexts);
  const secrets = new Unknown('secrets', {
    secret: 'store',
    member: (key) => lookUp(passed, key) ?? member(contexts.secrets ?? null, key),
  });
  const inner = { ...contexts, inputs, secrets };
  const results = await expandJobs({ ...call, files: [...files, file], workflow, contexts: inner });
  const outputs = Object.entries(mapOf(mapOf(mapOf(workflow.on).workflow_call).outputs)).map(([name, output]) => [
    name,
    evaluate(mapOf(output).value, { ...inner, jobs: resultsContext(results) }),
  ]);
  return { outputs: Object.fromEntries(outputs), steps: [...results.values()].flatMap(({ steps }) => steps) };
}

function resultsContext(results: Map<string, Result>): ValueMap {
  return Object.fromEntries([...results].map(([id, { outputs }]) => [id, { outputs, result: 'success' }]));
}

function defaultInputs(workflow: TemplateMap, event: string, contexts: ValueMap): ValueMap {
  const inputs = Object.entries(mapOf(mapOf(mapOf(workflow.on)[event]).inputs)).map(([name, definition]) => {
    const { type, default: fallback } = mapOf(definition);
    return [name, evaluate(fallback, contexts) ?? (type === 'boolean' ? false : type === 'number' ? 0 : '')];
  });
  return Object.fromEntries(inputs);
}

/** A matrix that an earlier job computes is one leg, whose values are unknown. */
function legsOf(matrix: Value, where: string): Leg[] {
  if (!isKnown(matrix)) return [{ values: {}, label: '${{ matrix }}' }];
  return isMap(matrix) ? expandMatrix(matrix, where) : [{ values: {}, label: '' }];
}

/** GitHub lists a leg's values after the name, unless the name has some of them already. */
function nameOf(id: string, template: Template | undefined, { label }: Leg, contexts: ValueMap): string {
  const title = shownText(evaluate(template, contexts)).trim() || id;
  if (!label || (template instanceof Expression && /\b(?:matrix|strategy)[.[,)]/i.test(template.source))) return title;
  const name = `${title} (${label})`;
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 3)}...` : name;
}

function namesIn(list: Template | undefined): string[] {
  return (Array.isArray(list) ? list : [list]).filter((name) => typeof name === 'string');
}
