import type { JobIdentity, Strings } from '../types.js';
import type { JobDefinition } from '../workflow/parse.js';
import type { Trigger } from '../workflow/trigger.js';

/** What all jobs of an attempt have in common. */
export interface RunFacts {
  id: number;
  attempt: number;
  trigger: Trigger;
  github: Strings;
  secrets: Strings;
  env: Strings;
}

/** What the service hands to a runner. */
export interface Assignment {
  run: RunFacts;
  identity: JobIdentity;
  definition: JobDefinition;
  /** `needs`, `matrix` and the other contexts that are settled before the job starts. */
  contexts: Record<string, unknown>;
  cancellation: AbortSignal;
}

/** A runner is sent only the secrets that its job names, so it can mask no others. */
export function secretsOf({ run, definition }: Assignment): Strings {
  const text = JSON.stringify([run.trigger.workflow.env, definition]);
  if (/\bsecrets\s*[[)]/i.test(text)) return run.secrets;
  const isNamed = (name: string) => new RegExp(`\\bsecrets\\.${name}\\b`, 'i').test(text);
  return Object.fromEntries(Object.entries(run.secrets).filter(([name]) => isNamed(name)));
}
