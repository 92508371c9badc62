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
    source: {
        commit: string;
        project: string;
        base?: string;
        isDefault: boolean;
    };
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
{
    do: 'start';
    commit: string;
}
/** Start again from the recorded checkpoint. If the recorded commit is another, this supersedes its run. */
 | {
    do: 'resume';
    commit: string;
} | {
    do: 'refuse';
    problem: string;
} | Skip;
export declare function targetOfEvent(facts: EventFacts): EventTarget;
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
{
    do: 'continue';
}
/** The checkpoint's run has ended. Start it again from that checkpoint, on the commit that is checked out. */
 | {
    do: 'restart';
}
/** Start again from the recorded checkpoint, which is later than the given checkpoint. */
 | {
    do: 'resume';
}
/** Start with an empty journal. */
 | {
    do: 'start';
} | Skip;
export declare function targetOfCheckpoint({ workflowRun, checkpoint, isResumable, recorded, }: CheckpointFacts): CheckpointTarget;
/** A work job that GitHub runs again. */
export interface RepeatedJobFacts {
    /** The checkpoint that the job was planned from, and the current checkpoint if the run has a ref. */
    handle: string;
    recordedHandle?: string;
    /** Whether an earlier attempt of the job uploaded results. */
    hasResults: boolean;
}
/** A repeated job starts from its old checkpoint, so it would pay for its tasks twice. */
export declare function targetOfRepeatedJob({ handle, recordedHandle, hasResults }: RepeatedJobFacts): {
    do: 'work';
} | Skip;
