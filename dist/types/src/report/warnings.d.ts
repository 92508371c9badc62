import type { Run } from '../core/run.js';
/** What the reader of a report should know, whatever the run's status: its notes, open questions, flaky checks and idle tasks. */
export declare function warningsOf(run: Run, tasks: {
    id: string;
    idle?: boolean;
}[]): string[];
/** The warnings that a short report has room for. The last ones are kept, because they are about the outcome. */
export declare function latestWarnings(warnings: string[]): string[];
