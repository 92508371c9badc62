import type { JournalEvent } from '../../core/journal/events.js';
import { type RecordedReview } from '../../features/history/review-run.js';
import type { Loaded } from '../../playbook/load.js';
import { type Outline } from '../../report/outline.js';
import { type Summary } from '../../report/summary.js';
export type { JournalEvent } from '../../core/journal/events.js';
export { type Diagnostic, InvalidPlaybook } from '../../playbook/diagnostics.js';
export type { Playbook, Task } from '../../playbook/model.js';
export { UserError } from '../../support/errors.js';
export type { Loaded, Outline, RecordedReview, Summary };
/** JSON Schemas for editors. */
export declare const schemas: Record<'playbook' | 'task' | 'policy', object>;
export interface Target {
    /** The project's folder, or one inside it. By default, the working directory. */
    dir?: string;
    /** A playbook's name, or a path to specs from the project root. */
    playbook?: string;
    vars?: Record<string, string>;
}
export interface RunOptions extends Target {
    isolated?: boolean;
    fresh?: boolean;
    select?: string[];
    workers?: number;
    agentCommand?: string;
    /** What tasks inherit. By default, this process's. */
    env?: Record<string, string | undefined>;
    /** Aborting it saves what is finished, and resolves with the status `cancelled`. */
    signal?: AbortSignal;
    onEvent?(event: JournalEvent): void;
    onOutput?(task: string, text: string): void;
    onWarning?(message: string): void;
}
export interface ReviewOptions extends Omit<Target, 'vars'> {
    decision: 'approve' | 'revise' | 'reject';
    /** By default, the task that waits for a person. If none does, `revise` makes a follow-up. */
    task?: string;
    feedback?: string;
}
/** Reads a playbook, and runs nothing. Throws `InvalidPlaybook`, which has every problem. */
export declare function load(target?: Target): Loaded;
/** What `baton plan --json` prints. */
export declare function plan(target?: Target): Outline;
/** Runs or resumes a playbook, and resolves with what `baton run --json` prints. A failed run is no exception. */
export declare function run(options?: RunOptions): Promise<Summary>;
/** Records a review in the latest local run, as `baton review` does. The next `run` acts on it. */
export declare function review({ decision, task, feedback, dir, playbook, }: ReviewOptions): Promise<RecordedReview>;
/** The events of a journal.jsonl, or of a downloaded journal artifact: its zip or its folder. */
export declare function readJournal(file: string): JournalEvent[];
