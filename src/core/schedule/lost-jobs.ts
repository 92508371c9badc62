import { plural } from '../../support/text.js';
import type { JobResult } from '../job-result.js';
import type { Run } from '../run.js';
import { isReady } from './ready.js';

/** A job that did not finish counts as a lost job of its current task (`limits.lost-jobs`), not as a failed attempt. */
export function recordLoss(run: Run, { job, end, refusal }: JobResult, mostLost: number): void {
  if (end && end.how !== 'interrupted') return;
  const reason = refusal
    ? `its result was refused: ${refusal}`
    : end
      ? 'it was cancelled'
      : 'it ended without a result';
  const task = job.lanes
    .flat()
    .flatMap((id) => (run.graph.has(id) ? run.graph.familyOf(run.graph.get(id)) : []))
    .find((each) => isReady(run, each));
  run.record({ type: 'job-lost', job: job.name, task: task?.id, reason });

  if (task && run.stateOf(task.id).lostJobs >= mostLost) {
    const message = `its job was lost ${plural(mostLost, 'time')}; the last time, ${reason}`;
    run.record({ type: 'task-failed', task: task.id, reason: 'lost', message });
  }
}
