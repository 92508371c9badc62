import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { budget } from '../core/journal/events.js';
import { parseJson } from '../core/journal/format.js';
import { UserError } from '../support/errors.js';
import type { DispatchRequest } from './dispatch-request.js';

const FORMAT = 1;
export const RUN_REFS = 'baton/runs/';

const runRecordSchema = z.object({
  /** The current checkpoint. */
  handle: z.string(),
  status: z.enum(['running', 'passed', 'failed', 'paused', 'cancelled']),
  playbook: z.string(),
  project: z.string(),
  base: z.string().optional(),
  commit: z.string(),
  vars: z.record(z.string(), z.string()),
  select: z.array(z.string()),
  /** The tasks that await a review or an answer. */
  awaiting: z.array(z.string()),
  /** The workflow's file, and the workflow run that last started the run. */
  workflow: z.string(),
  startedBy: z.number(),
  /** The id of the request that last started the run, so that a duplicate can be skipped. */
  request: z.string().optional(),
  /** The concurrency group of the workflow run that wrote this record, if its workflow names one. */
  group: z.string().optional(),
  /** Set for a run that is never resumed, such as a fix. */
  isOneShot: z.boolean().optional(),
  /** Kept here too, so that losing the journal does not reset the budget. */
  spent: budget,
  /** The workflow run is over, and another must go on with the work. */
  handover: z.boolean(),
  /** A person has cancelled the run between two workflow runs. */
  cancelled: z.boolean().optional(),
  /** Whether the run reports on a pull request. */
  reports: z.boolean(),
  /** When a plan job wrote this record. */
  at: z.number(),
});

/** What a run ref holds: the run's current state. Only plan jobs and the app can write it. */
export type RunRecord = z.infer<typeof runRecordSchema>;

export interface StoredRecord {
  record: RunRecord;
  /** The commit that holds the record. */
  version: string;
}

export interface KnownRun extends StoredRecord {
  name: string;
}

/** A run's record is the message of the commit at `refs/baton/runs/<name>`. `run` is the name of the run's branch. */
export interface RunRefStore {
  read(run: string): Promise<StoredRecord | undefined>;
  /** Compare-and-swap: returns the new version, or nothing if the ref is no longer at `expected`. */
  write(run: string, record: RunRecord, expected?: string): Promise<string | undefined>;
}

/** The name of a run's ref, without `refs/`. */
export function runRefName(run: string): string {
  return run.replace(/^baton\//, RUN_REFS);
}

/**
 * Without the nonce, two writers with the same record in the same second would make the same commit, and both would
 * win.
 */
export function formatRunRecord(record: RunRecord): string {
  return JSON.stringify({ format: FORMAT, ...record, nonce: randomUUID() });
}

export function parseRunRecord(message: string, run: string): RunRecord {
  const value = parseJson(message);
  const { data } = runRecordSchema.extend({ format: z.literal(FORMAT) }).safeParse(value);
  if (data) return runRecordSchema.parse(data);
  const ref = `refs/${runRefName(run)}`;
  throw new UserError(
    `${ref} was written by a newer Baton, or is damaged. Upgrade Baton, or delete it with: git push origin :${ref}`,
  );
}

/** A dispatch request that identifies the run even if its checkpoint has expired. */
export function dispatchRequestFor({ playbook, project, base, vars, select }: RunRecord): DispatchRequest {
  return { playbook, directory: project, branch: base, vars, select };
}
