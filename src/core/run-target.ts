import type { Ending } from './journal/events.js';

/** Whether a job starts a run, resumes it, supersedes it or does nothing. The caller gathers the facts and acts. */

/** What the run ref says of a run. */
export interface RecordedRun {
  /** The current checkpoint, and the workflow run that saved it. */
  handle: string;
  savedBy: number;
  /** The workflow run that last started the run, and the id of the request that it carried out. */
  startedBy: number;
  request?: string;
  status: 'running' | Ending['status'];
  playbook: string;
  project: string;
  base?: string;
  commit: string;
}

/** The workflow run that this job belongs to. Ids grow with time, and `attempt` is above 1 in a re-run. */
export interface WorkflowRun {
  id: number;
  attempt: number;
}

export interface Skip {
  do: 'skip';
  reason: string;
}

/** A plan job that was given no checkpoint. */
export interface EventFacts {
  workflowRun: WorkflowRun;
  /** The name of the run, which is also its branch. */
  name: string;
  playbook: string;
  source: { commit: string; project: string; base?: string; isDefault: boolean };
  /** `change` is a push or a pull request, or a dispatch on behalf of one. `person` is any other dispatch or event. */
  cause: 'change' | 'schedule' | 'person';
  fresh: boolean;
  isReview: boolean;
  /** The request holds a person's words for an agent, as a retry may. */
  hasText?: boolean;
  requestId?: string;
  /** Required inputs with no value, for a playbook that was chosen because it changed. */
  missingInputs: string[];
  recorded?: RecordedRun;
  /** The source branch's tip now. It matters only if a change finds a record of another commit. */
  branchTip?: string;
}

export type EventTarget =
  /** Start with an empty journal. */
  | { do: 'start'; commit: string }
  /** Start again from the recorded checkpoint. If the recorded commit is another, this supersedes its run. */
  | { do: 'resume'; commit: string }
  | { do: 'refuse'; problem: string }
  | Skip;

export function targetOfEvent(facts: EventFacts): EventTarget {
  const { workflowRun, name, playbook, source, cause, missingInputs, recorded } = facts;
  if (!recorded) {
    if (missingInputs.length === 0) return { do: 'start', commit: source.commit };
    return skip(
      `${playbook} has changed, but needs ${missingInputs.join(' and ')}. Dispatch the workflow with its vars.`,
    );
  }

  // Different names can have the same slug. The default branch may have been renamed, so its name is not compared.
  const isSameBranch = recorded.base === source.base || source.isDefault;
  if (recorded.playbook !== playbook || recorded.project !== source.project || !isSameBranch) {
    const owner = `the playbook ${recorded.playbook} in ${recorded.project}, on ${recorded.base}`;
    return { do: 'refuse', problem: `${name} belongs to ${owner}. Rename this playbook or its branch.` };
  }

  const isRerun = workflowRun.attempt > 1;
  const outdated = whyOutdated(facts, recorded);
  // A person's words are not dropped for coming late. They reach the run on the commit that it has moved to.
  const reason = (facts.hasText ? undefined : outdated) ?? (isRerun ? undefined : whyDuplicate(facts, recorded));
  if (reason) return skip(reason);

  // A review is of the work that was shown, not of commits that have been pushed since.
  const commit = facts.isReview || outdated ? recorded.commit : source.commit;
  const isFinished = recorded.status === 'passed' || recorded.status === 'failed';
  const startsOver = !isRerun && (facts.fresh || (cause === 'schedule' && isFinished));
  return { do: startsOver ? 'start' : 'resume', commit };
}

/** A late event, or a re-run of an old workflow run, must not take the run back to an older commit. */
function whyOutdated(facts: EventFacts, recorded: RecordedRun): string | undefined {
  if (recorded.commit === facts.source.commit) return undefined;
  if (recorded.startedBy > facts.workflowRun.id && !facts.isReview)
    return 'A later workflow run has taken over, on a newer commit.';
  if (facts.cause === 'change' && facts.branchTip === recorded.commit)
    return 'A newer commit of this branch has been run already.';
  return undefined;
}

function whyDuplicate({ requestId, cause, source, fresh }: EventFacts, recorded: RecordedRun): string | undefined {
  if (requestId && requestId === recorded.request) return 'This request has been carried out already.';
  if (cause === 'change' && recorded.commit === source.commit && recorded.status !== 'running' && !fresh)
    return 'This commit has been run already. To try again, re-run this workflow.';
  return undefined;
}

/** A plan job that was given a checkpoint. */
export interface CheckpointFacts {
  workflowRun: WorkflowRun;
  checkpoint: Pick<RecordedRun, 'handle' | 'savedBy' | 'commit' | 'status'>;
  /** False for a run whose attempts are limited across runs, such as a fix. Resuming would give it new attempts. */
  isResumable: boolean;
  recorded?: RecordedRun;
}

export type CheckpointTarget =
  /** Go on with the next round. */
  | { do: 'continue' }
  /** The checkpoint's run has ended. Start it again from that checkpoint, on the commit that is checked out. */
  | { do: 'restart' }
  /** Start again from the recorded checkpoint, which is later than the given checkpoint. */
  | { do: 'resume' }
  /** Start with an empty journal. */
  | { do: 'start' }
  | Skip;

export function targetOfCheckpoint({
  workflowRun,
  checkpoint,
  isResumable,
  recorded,
}: CheckpointFacts): CheckpointTarget {
  if (!recorded || recorded.handle === checkpoint.handle) {
    if (checkpoint.status === 'running') return { do: 'continue' };
    if (checkpoint.savedBy === workflowRun.id) return skip(`The run has already ended: it ${checkpoint.status}.`);
    return { do: 'restart' };
  }

  // Someone who re-runs failed jobs wants the run tried again, from the latest checkpoint.
  if (workflowRun.attempt > 1) {
    if (!isResumable && recorded.status !== 'passed') return { do: 'start' };
    const isRunningElsewhere = recorded.status === 'running' && recorded.savedBy !== workflowRun.id;
    if (recorded.commit === checkpoint.commit && !isRunningElsewhere) return { do: 'resume' };
  }
  return skip('A later checkpoint has superseded this one, so nothing was run.');
}

/** A work job that GitHub runs again. */
export interface RepeatedJobFacts {
  /** The checkpoint that the job was planned from, and the current checkpoint if the run has a ref. */
  handle: string;
  recordedHandle?: string;
  /** Whether an earlier attempt of the job uploaded results. */
  hasResults: boolean;
}

/** A repeated job starts from its old checkpoint, so it would pay for its tasks twice. */
export function targetOfRepeatedJob({ handle, recordedHandle, hasResults }: RepeatedJobFacts): { do: 'work' } | Skip {
  // Without a run ref, repeating the job is the only way to try a failed task again.
  if (recordedHandle === undefined) return { do: 'work' };
  if (recordedHandle !== handle)
    return skip('The run has moved on since this job was planned. The next plan resumes it.');
  if (hasResults) return skip("This job's earlier attempt left results. The next plan goes on from them.");
  return { do: 'work' };
}

function skip(reason: string): Skip {
  return { do: 'skip', reason };
}
