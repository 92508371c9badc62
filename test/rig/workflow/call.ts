import { WorkflowError } from '../errors.js';
import type { Host } from '../host.js';
import { limits } from '../limits.js';
import { type Assignment, permissionsOf, type RunFacts } from '../runner/assignment.js';
import { excess, type Permissions } from '../server/tokens.js';
import type { Json, Strings } from '../types.js';
import { evaluate, evaluateStrings, evaluateText, type Scope } from './expressions.js';
import type { Workflow } from './parse.js';
import type { JobResults } from './results.js';
import { loadCalledWorkflow } from './sources.js';

const emptyValues: Record<string, Json> = { string: '', number: 0, boolean: false };

/** What the jobs of a called workflow see in place of what their caller sees. */
export function enterCall(host: Host, assignment: Assignment): RunFacts {
  const { run, identity, definition, contexts } = assignment;
  if (run.callers.length + 1 >= limits.workflowLevels) throw new WorkflowError('Workflows are nested too deeply');
  const workflow = loadCalledWorkflow(host, definition.uses ?? '', run.workflow.source);
  if (!('workflow_call' in workflow.events)) throw new WorkflowError(`${workflow.path} has no workflow_call trigger`);
  const granted = permissionsOf(assignment);
  checkPermissions(workflow, granted);
  return {
    ...run,
    workflow,
    granted,
    callers: [...run.callers, identity],
    inputs: inputsOf(workflow, evaluate(definition.with ?? {}, { contexts }) as Record<string, Json>, { contexts }),
    secrets: secretsOf(workflow, assignment),
  };
}

export function outputsOfCall({ workflow }: RunFacts, results: JobResults, scope: Scope): Strings {
  const jobs = Object.fromEntries([...results].map(([id, { result, outputs }]) => [id, { result, outputs }]));
  const contexts = { ...scope.contexts, jobs };
  const declared = Object.entries(workflow.call.outputs);
  return Object.fromEntries(declared.map(([name, { value }]) => [name, evaluateText(value, { contexts })]));
}

/** Even a job that would be skipped may not ask for more than its caller has. */
function checkPermissions(workflow: Workflow, granted: Permissions): void {
  for (const [id, job] of Object.entries(workflow.jobs)) {
    const extra = excess(job.permissions ?? workflow.permissions ?? {}, granted);
    if (extra) throw new WorkflowError(`The nested job '${id}' is requesting '${extra}', which its caller lacks`);
  }
}

function inputsOf({ call }: Workflow, given: Record<string, Json>, scope: Scope): Record<string, Json> {
  checkNames('input', call.inputs, given);
  const entries = Object.entries(call.inputs).map(([name, { type, default: fallback }]) => {
    const value = (name in given ? given[name] : evaluate(fallback ?? null, scope)) ?? emptyValues[type];
    if (type === 'string' && typeof value !== 'object') return [name, String(value)];
    if (typeof value !== type) throw new WorkflowError(`Unexpected value '${value}' for the ${type} input ${name}`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** `inherit` does not reach the workflows of another owner. */
function secretsOf({ call, source }: Workflow, { run, definition, contexts }: Assignment): Strings {
  if (definition.secrets === 'inherit') {
    return source.repository.split('/')[0] === run.github.repository_owner ? run.secrets : {};
  }
  const given = evaluateStrings(definition.secrets, { contexts: { ...contexts, secrets: run.secrets } });
  checkNames('secret', call.secrets, given);
  return given;
}

function checkNames(kind: string, declared: Record<string, { required?: boolean } | null>, given: object): void {
  const unknown = Object.keys(given).find((name) => !(name in declared));
  if (unknown) throw new WorkflowError(`Invalid ${kind}, ${unknown} is not defined in the referenced workflow`);
  const missing = Object.keys(declared).find((name) => declared[name]?.required && !(name in given));
  if (missing) throw new WorkflowError(`The ${kind} ${missing} is required, but not provided while calling`);
}
