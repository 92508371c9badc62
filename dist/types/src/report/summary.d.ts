import type { Ending, Finding } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Run } from '../schedule/run.js';
import { type Standing, type TaskStatus } from '../schedule/standing.js';
import { type ScorePoint } from './scores.js';
import { type UsageSummary } from './usage.js';
export type RunStatus = Ending['status'] | 'running';
export interface TaskSummary extends Standing {
    id: string;
    title: string;
    parent?: string;
    /** Runs of the body. */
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
    /** Ignored files that it wrote, and that did not travel to later jobs. */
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
export declare function summarizeTask(run: Run, task: Task, standing: Standing): TaskSummary;
/** Most urgent first. */
export declare const STATUS_ORDER: TaskStatus[];
/** `1 failed, 3 passed` */
export declare function tally(tasks: Standing[]): string;
/** At most `most` tasks. If some must go, the ones that need attention stay, and come first. */
export declare function mostTelling<Row extends Standing>(tasks: Row[], most: number): Row[];
