import type { Permissions } from '../server/tokens.js';
import type { JobIdentity, Json, Strings } from '../types.js';
import type { Scope } from '../workflow/expressions.js';
import type { JobDefinition, Workflow } from '../workflow/parse.js';
import type { Trigger } from '../workflow/trigger.js';

/** GitHub's default for a new repository. */
const defaultPermissions: Permissions = { contents: 'read', packages: 'read' };

/** What the jobs of one workflow file have in common in an attempt. */
export interface RunFacts {
  id: number;
  attempt: number;
  trigger: Trigger;
  github: Strings;
  env: Strings;
  vars: Strings;
  /** This and the rest change when a job calls another workflow. */
  workflow: Workflow;
  inputs: Record<string, Json>;
  secrets: Strings;
  /** The jobs that called this workflow, outermost first. */
  callers: JobIdentity[];
  /** The permissions of the nearest caller. */
  granted?: Permissions;
  /** The concurrency groups that are held already. */
  groups: string[];
}

/** What the service hands to a runner. */
export interface Assignment {
  run: RunFacts;
  identity: JobIdentity;
  definition: JobDefinition;
  /** `needs`, `matrix` and the other contexts that are settled before the job starts. */
  contexts: Record<string, unknown>;
  cancellation: AbortSignal;
  /** The job's id in the API. */
  checkRunId?: number;
}

export function workflowScope({ github, trigger, inputs, vars }: RunFacts): Scope {
  return { contexts: { github: { ...github, event: trigger.payload }, inputs, vars } };
}

export function identify({ id: runId, attempt, callers }: RunFacts, id: string, name: string): JobIdentity {
  const caller = callers.at(-1);
  return caller
    ? { runId, attempt, id: `${caller.id}/${id}`, name: `${caller.name} / ${name}` }
    : { runId, attempt, id, name };
}

export function permissionsOf({ run, definition }: Assignment): Permissions {
  return definition.permissions ?? run.workflow.permissions ?? run.granted ?? defaultPermissions;
}

/** A runner is sent only the secrets that its job names, so it can mask no others. */
export function secretsOf({ run, definition }: Assignment): Strings {
  const text = JSON.stringify([run.workflow.env, definition]);
  if (/\bsecrets\s*[[)]/i.test(text)) return run.secrets;
  const isNamed = (name: string) => new RegExp(`\\bsecrets\\.${name}\\b`, 'i').test(text);
  return Object.fromEntries(Object.entries(run.secrets).filter(([name]) => isNamed(name)));
}
