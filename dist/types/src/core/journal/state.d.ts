import type { Edge } from '../../playbook/model.js';
import type { EventOf, Evidence, Exit, Lesson, Spawn, Trees, WaitReason, Waiver } from './events.js';
import { type Spending } from './spending.js';
export interface Attempt {
    number: number;
    wave: number;
    /** The position of its start in the journal. */
    position: number;
    /** The task's definition when the attempt was made. */
    fingerprint?: string;
    model?: string;
    scored?: EventOf<'scored'>;
    start: EventOf<'attempt-started'>;
    /** Absent while the body runs, and for good if the run was killed meanwhile. */
    end?: EventOf<'attempt-ended'>;
    interruption?: EventOf<'attempt-interrupted'>;
    mark?: EventOf<'marked'>;
    judgement?: EventOf<'wave-judged'>;
    evidence?: Evidence;
    verification?: EventOf<'verified'>;
    spending: Spending;
    /** Its changes were never merged into the run's tree. */
    isDiscarded?: boolean;
    /** It ended in a question to a person, and does not count against the task. */
    isQuestion?: boolean;
    /** Its changes went to the base branch with an earlier pull request. */
    isMerged?: boolean;
}
/** A person's words for a task: a change that they ask for, or their answer to `question`. */
export interface ChangeRequest {
    text: string;
    by?: string;
    question?: string;
    position: number;
    /** It is about finished work, so attempts that change nothing have not met it. */
    mustChange?: boolean;
    /** The task met the request, and has been edited since. */
    isOutdated?: boolean;
}
/**
 * A task goes from `pending` to `running` for a turn, which ends in `passed`, `failed` or `waiting`. A waiting task takes
 * another turn once what it waits for has come. Reopening makes any task `pending`.
 *
 * Fields that end in `At` are positions in the journal, not times.
 */
export interface TaskState {
    status: 'pending' | 'running' | 'waiting' | 'passed' | 'failed';
    waitingFor?: WaitReason;
    failure?: EventOf<'task-failed'>;
    /** Why the task is open again. Cleared when it passes. */
    reopening?: EventOf<'task-reopened'>;
    /** The definition as of the task's latest turn. */
    fingerprint?: string;
    worker?: string;
    /** Where the latest turn began. */
    turnAt: number;
    /** Set while a turn's work is in a slot, and not yet in the run's tree. */
    isInSlot?: boolean;
    /** Digests of what the task reads: as its latest turn found them, and as they were last seen since. */
    inputsFound?: string;
    inputsLeft?: string;
    /** The run's tree when the task was last reopened. */
    reopenedOn?: Trees;
    /** When a report first showed it awaiting review, as a time. */
    shownOn?: number;
    attempts: Attempt[];
    /** The attempt that has yet to be judged. */
    currentAttempt?: Attempt;
    /** Finished attempts that count against the task's cap. */
    attemptsUsed: number;
    wave: number;
    stalls: number;
    /** The body must run before the task can pass, whatever its checks say. Only an attempt with no fault clears it. */
    mustRun: boolean;
    /** The latest findings, and whether they date from this turn and after its last body. */
    evidence?: Evidence;
    evidenceIsCurrent: boolean;
    waivers?: Waiver[];
    /** What a verifier made of the work as it is. */
    verification?: EventOf<'verified'>;
    /** The gate has asked for the verdict again since the run was last started. */
    isVerdictRepeated?: boolean;
    scores: EventOf<'scored' | 'outscored'>[];
    /** Since the task was last opened: its best score, its number of waves, and how many waves in a row gained nothing. */
    scoreProgress?: {
        best?: number;
        waves: number;
        idle: number;
    };
    /** Its work is on the base branch, and it has made no attempt since. */
    isMerged?: boolean;
    /** The fingerprint under which the body last ran without a fault. */
    ranAs?: string;
    /** The ids that it has ever spawned. */
    children: Set<string>;
    /** Children that need the task's body may start. */
    released: boolean;
    reviews: EventOf<'reviewed'>[];
    requests: ChangeRequest[];
    /** What its agent asks, while the task waits for an answer. */
    question?: string;
    approved: boolean;
    mark?: EventOf<'marked'>;
    /** Set while the task's checks are due on a tree that holds these other tasks' work. */
    unseen?: string[];
    /** A recheck that failed and has not been acted on. */
    broken?: 'join' | 'gate';
    /** Its own dependents undid what it checks, so a join has nothing to learn from it. */
    superseded: boolean;
    /** Set while a join is due whose failure would mean no more than that. */
    mayBeSuperseded?: boolean;
    joinFailures: number;
    conflicts: number;
    lostJobs: number;
    spending: Spending;
    plan?: EventOf<'planned'>;
    /** The patch of its last attempt, if that work was not merged and a retry starts without it. */
    setAside?: string;
    work: EventOf<'work-received'>[];
    hooks: EventOf<'hook-ran'>[];
    ms: number;
    lastEventAt: number;
    bodyAt: number;
    checkedAt: number;
    passedAt: number;
}
export interface SpawnedChild {
    request: Spawn;
    parent: string;
    /** The parent's fingerprint and attempt when it asked. */
    askedAs?: string;
    askedIn: number;
    /** Absent until the spawning body has ended and the child's references have resolved. */
    needs?: Edge[];
}
/** A check that failed at a join or the gate, and then held twice in a row. With no `task`, it is the playbook's. */
export interface Flake {
    task?: string;
    check: string;
    failure: Exit;
}
export interface RunState {
    length: number;
    request?: EventOf<'run-started'>;
    /** The position of the latest start. */
    startedAt: number;
    ending?: EventOf<'run-ended'>;
    /** The failure that has stopped the run, because a check cannot run. */
    stoppedBy?: EventOf<'task-failed'>;
    /** In place: the digest of the tree that the run last ended on, unless it has been started since. */
    tree?: string;
    flakes: Flake[];
    tasks: Map<string, TaskState>;
    spawned: Map<string, SpawnedChild>;
    agentRan: boolean;
    /** The last gate's results, for as long as no task has been reopened or has run. */
    gate?: EventOf<'gate-ran'>;
    /** In place, anything may have changed between two starts, so the playbook's own checks run again. */
    gateIsOld: boolean;
    /** Time in bodies and checks since the run was last started. */
    activeMs: number;
    /** What counts against the budget: all since the run began, or last passed. */
    spent: Spending;
    spentMs: number;
    /** All that the journal has seen, except for the work that has been merged or dropped. */
    spending: Spending;
    source?: EventOf<'source-set'>;
    head?: EventOf<'head-moved'>;
    /** What is published in place of the head. */
    result?: string;
    fixJudgement?: EventOf<'fix-judged'>;
    /** Every commit that has been published so. */
    results: Set<string>;
    /** The head of the last pull request that is known to be merged. */
    mergedPullHead?: string;
    /** The commits that are merged, or are another run's. The head holds some only through people's commits. */
    mergedCommits: Set<string>;
    /** The tasks whose work has been dropped since the last merge. */
    dropped: Set<string>;
    /** The present id of each task that has had another. */
    renamed: Map<string, string>;
    /** The time at which a new task first took a turn under such a former id. */
    reusedIds: Map<string, number>;
    /** The review threads that a request has been made from, each with the task that got it. */
    threads: {
        id: number;
        task: string;
    }[];
    /** The number of the latest follow-up task, even if that task has been dropped. */
    lastFollowUp: number;
    /** The digests of the comments and reviews that have been acted on. */
    heard: Set<string>;
    /** Every commit that has been the head, or that the run has seen as its branch's tip. */
    heads: Set<string>;
    anchors: string[];
    jobUrls: Map<string, string>;
    /** The address of the HTML report, once the run has ended. */
    pageUrl?: string;
    notes: string[];
    /** The lessons drawn since the position `curatedAt`. */
    lessons: Lesson[];
    curatedAt: number;
    openRound?: EventOf<'round-opened'>;
    lastRound: number;
    /** The rounds and losses since the run was last started. */
    rounds: EventOf<'round-opened'>[];
    losses: EventOf<'job-lost'>[];
}
export declare function newRunState(): RunState;
export declare function newTaskState(): TaskState;
