import { positionOf } from '../core/journal/position.js';
import type { Run } from '../core/run.js';
import { spentOf } from '../core/schedule/budget.js';
import { jobsOf } from '../engine/plan/plan-job.js';
import type { Handle } from '../engine/stores/artifacts.js';
import { formatHandle } from '../engine/stores/artifacts.js';
import type { RunRecord } from './run-ref.js';

/** What a run's record takes from the job that writes it, and not from the run. */
type JobFields = Pick<RunRecord, 'workflow' | 'startedBy' | 'request' | 'reports' | 'group' | 'isOneShot'>;

const MOST_AWAITING = 100;

export function runRecordOf(run: Run, handle: Handle, job: JobFields): RunRecord {
  const { source, request } = positionOf(run.state);
  return {
    handle: formatHandle(handle),
    status: run.state.ending?.status ?? 'running',
    playbook: request.playbook,
    project: source.project,
    base: source.base,
    commit: source.commit,
    vars: request.vars,
    select: request.select,
    awaiting: run.graph.tasks
      .map(({ id }) => id)
      .filter((id) => ['review', 'question'].includes(run.stateOf(id).waitingFor ?? ''))
      .slice(0, MOST_AWAITING),
    ...job,
    spent: spentOf(run),
    at: Date.now(),
    handover: !run.state.ending && jobsOf(run).length === 0,
  };
}
