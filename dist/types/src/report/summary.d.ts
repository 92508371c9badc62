import type { Ending, Finding } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { type TaskStatus, type TaskStatusView } from '../core/schedule/task-status.js';
import type { Task } from '../playbook/model.js';
import { type ScorePoint } from './score-points.js';
import { type UsageSummary } from './usage.js';
export type RunStatus = Ending['status'] | 'running';
export interface TaskSummary extends TaskStatusView {
    id: string;
    title: string;
    parent?: string;
    /** How many times the body was started. */
    attempts: number;
    checks: {
        id: string;
        passed: boolean;
        ran: boolean;
        judged?: boolean;
    }[];
    /** A model's judgement. */
    criteria?: Finding[];
    scores?: ScorePoint[];
    ms: number;
    usage?: UsageSummary;
    /** Ignored files that the task wrote, and that were not passed on to later jobs. */
    leftBehind: string[];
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
    }[];
    /** Work jobs since the run was last started, and the branch for their work. Absent for a run in place. */
    jobs?: number;
    branch?: string;
}
export declare function summarize(run: Run): Summary;
export declare function summarizeTask(run: Run, task: Task, statusView: TaskStatusView): TaskSummary;
/** Most urgent first. */
export declare const STATUS_ORDER: TaskStatus[];
/** `1 failed, 3 passed` */
export declare function tally(tasks: TaskStatusView[]): string;
/** At most `most` tasks. If there are more, they are sorted by urgency and the least urgent are left out. */
export declare function mostUrgent<Row extends TaskStatusView>(tasks: Row[], most: number): Row[];
