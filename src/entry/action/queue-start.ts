import { setTimeout as sleep } from 'node:timers/promises';
import { parseHandle } from '../../engine/stores/artifacts.js';
import { readCiRun } from '../../github/ci-runs.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { RunRecord } from '../../github/run-ref.js';
import { SkipRun } from '../../github/skip-run.js';
import { UserError } from '../../support/errors.js';
import { send } from './handle-event.js';
import type { JobContext } from './job.js';

/**
 * A workflow run's concurrency group is fixed before anyone knows which playbook a push has changed, so two starts of
 * one run can be in different groups. The run ref names the group that has the run, and a later start joins it.
 */

const POLL_MS = 5_000;
/** Within a plan job's timeout. */
const LONGEST_WAIT_MS = 20 * 60_000;

/** Another workflow run has the run. `request` asks for this job's start again. */
export class RunIsTaken extends Error {
  constructor(
    readonly record: RunRecord,
    readonly request: DispatchRequest,
  ) {
    super(`Another workflow run is at work on ${record.playbook}.`);
  }
}

/** A workflow run counts until it has ended, since it publishes after it has written its last record. */
export async function isAtWorkInOtherGroup(job: JobContext, record: RunRecord): Promise<boolean> {
  const { group } = job.inputs;
  return group !== undefined && group !== groupOf(record) && isAtWork(job, record);
}

/** Throws `SkipRun` once the start waits in the other group. Returns if this job should try the start again itself. */
export async function queueStart(job: JobContext, { record, request, message }: RunIsTaken): Promise<void> {
  try {
    await send(job, { ...request, group: groupOf(record) });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    job.log.warn(`${message} This job waits for it on a runner. ${error.message}`);
    return waitOnRunner(job, record);
  }
  throw new SkipRun(`${message} This start has been queued behind it, as a new workflow run.`);
}

async function waitOnRunner(job: JobContext, record: RunRecord): Promise<void> {
  for (let waited = 0; await isAtWork(job, record); waited += POLL_MS) {
    if (waited >= LONGEST_WAIT_MS)
      throw new UserError(
        `${record.playbook} is still at work in another workflow run. Re-run this job when that has ended.`,
      );
    await sleep(POLL_MS);
  }
}

async function isAtWork(job: JobContext, { handle }: RunRecord): Promise<boolean> {
  const id = Number(parseHandle(handle).run);
  const other = id === job.event.runId ? undefined : await readCiRun(await job.repo(), id);
  return other !== undefined && other.status !== 'completed';
}

/** A workflow that names no group in its records has one for each branch. */
function groupOf({ group, base }: RunRecord): string | undefined {
  return group ?? base;
}
