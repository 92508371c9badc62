import type { Finding, RunStatus } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { type IgnoredWrite } from '../core/schedule/ignored-writes.js';
import { type TaskStatus, type TaskStatusView } from '../core/schedule/task-status.js';
import type { Task } from '../playbook/model.js';
import { type ScorePoint } from './score-points.js';
import { type UsageSummary } from './usage.js';
export interface TaskSummary extends TaskStatusView {
    id: string;
    title: string;
    parent?: string;
    /** How many times the body was started. */
    attempts: number;
    /** Set on an agent's task that passed on checks which already held, so that no agent saw its prompt. */
    idle?: boolean;
    checks: {
        id: string;
        passed: boolean;
        ran: boolean;
        judged?: boolean;
        flaky?: boolean;
    }[];
    /** A model's judgement. */
    criteria?: Finding[];
    /** What its agent asked, while the task waits for an answer. */
    question?: string;
    scores?: ScorePoint[];
    ms: number;
    usage?: UsageSummary;
    /** Ignored files that the task wrote, and that were not passed on to later jobs. */
    leftBehind: string[];
    /** Paths that its agent wrote and git ignores, from the top of the repository. */
    unpublished: string[];
}
/** What `--json` prints, and what every other view is made from. */
export interface Summary {
    playbook: string;
    status: RunStatus;
    reason?: string;
    tasks: TaskSummary[];
    /** Time in bodies and checks, and what agents used. */
    ms: number;
    usage?: UsageSummary;
    /** The playbook's own checks and goals, once they have run. */
    checks: {
        id: string;
        passed: boolean;
        flaky?: boolean;
    }[];
    /** What a reader should know, whatever the status. */
    warnings: string[];
    /** Work jobs since the run was last started, and the branch for their work. Absent for a run in place. */
    jobs?: number;
    branch?: string;
}
export declare function summarize(run: Run): Summary;
export declare function summarizeTask(run: Run, task: Task, statusView: TaskStatusView, ignored?: Map<string, IgnoredWrite[]>): TaskSummary;
/** Whether a verifier has left one of the task's criteria to a person. */
export declare function needsPerson({ criteria }: Pick<TaskSummary, 'criteria'>): boolean;
/** A run's reason, without the question that it may begin with, for a view that shows questions by themselves. */
export declare function reasonBesideQuestion({ reason, tasks, }: {
    reason?: string;
    tasks: {
        id: string;
        note?: string;
        question?: string;
    }[];
}): string;
/** Most urgent first. */
export declare const STATUS_ORDER: TaskStatus[];
/** `1 failed, 3 passed` */
export declare function tally(tasks: TaskStatusView[]): string;
/** At most `most` tasks. If there are more, they are sorted by urgency and the least urgent are left out. */
export declare function mostUrgent<Row extends TaskStatusView>(tasks: Row[], most: number): Row[];
