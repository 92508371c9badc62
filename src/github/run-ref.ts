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
  /** The tasks that await review. */
  awaiting: z.array(z.string()),
  /** The workflow's file, and the workflow run that last started the run. */
  workflow: z.string(),
  startedBy: z.number(),
  /** The id of the request that it was started for, so that none is carried out twice. */
  request: z.string().optional(),
  /** Kept here too, so that losing the journal does not reset the budget. */
  spent: budget,
  /** The workflow run is over, and another must go on with the work. */
  handover: z.boolean(),
  /** A person has cancelled it between two workflow runs. */
  cancelled: z.boolean().optional(),
  /** Whether the run is one to report on a pull request. */
  reports: z.boolean(),
  /** When a plan wrote it. */
  at: z.number(),
});

/** Where a run stands. No work job can write it. */
export type RunRecord = z.infer<typeof runRecordSchema>;

export interface StoredRecord {
  record: RunRecord;
  /** The commit that holds it. */
  version: string;
}

export interface KnownRun extends StoredRecord {
  name: string;
}

/** Each run's entry is the message of the commit at `refs/baton/runs/<name>`. Runs go by the names of their branches. */
export interface RunRefStore {
  read(run: string): Promise<StoredRecord | undefined>;
  /** Returns the new version, or nothing if the entry is no longer the version `expected`. */
  write(run: string, record: RunRecord, expected?: string): Promise<string | undefined>;
}

/** Without `refs/`. */
export function runRefName(run: string): string {
  return run.replace(/^baton\//, RUN_REFS);
}

/** The nonce keeps two writers with the same words, in the same second, from making one commit and both winning. */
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

/** Names a run, so that it can be found again even when its checkpoint cannot. */
export function dispatchRequestFor({ playbook, project, base, vars, select }: RunRecord): DispatchRequest {
  return { playbook, directory: project, branch: base, vars, select };
}
