import type { EventOf, Evidence, Exit, Finding } from '../core/journal/events.js';
import type { Flake } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
import { type Colors } from './style.js';
import { type TaskSummary } from './summary.js';
import { type UsageSummary } from './usage.js';
interface AttemptRecord {
    number: number;
    wave: number;
    agent?: string;
    prompt?: string;
    /** Absent if the attempt was interrupted. */
    exit?: Exit;
    /** What the agent last said. */
    answer?: string;
    usage?: UsageSummary;
    fault?: string;
    verdict?: string;
    reasoning?: string;
    evidence?: Evidence;
    criteria?: Finding[];
    patch?: string;
}
export interface Inspection extends TaskSummary {
    file: string;
    vars: Task['vars'];
    history: AttemptRecord[];
    /** The latest results of its outputs and checks. */
    evidence?: Evidence;
    /** How each of its flaky checks failed. */
    flakes: Pick<Flake, 'check' | 'failure'>[];
    reviews: Pick<EventOf<'reviewed'>, 'decision' | 'feedback'>[];
    hooks: Pick<EventOf<'hook-ran'>, 'hook' | 'exit'>[];
    /** The patches that work jobs sent back for the task. */
    changes: Pick<EventOf<'work-received'>, 'merged' | 'patch'>[];
}
export declare function inspect(run: Run, task: Task): Inspection;
export declare function renderInspection(task: Inspection, colors: Colors): string;
export declare function renderFindings(findings?: Finding[]): string;
export declare function renderEvidence({ outputs, checks, unpublished }?: Evidence): string;
export {};
