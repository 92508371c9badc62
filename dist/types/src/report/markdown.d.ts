import type { TaskStatus } from '../schedule/standing.js';
import type { Report } from './report.js';
import { type RunStatus } from './summary.js';
/** What a report says beyond the run's own state. These are Markdown. */
export interface Setting {
    /** The workflow run that made it. */
    runUrl?: string;
    /** Where a file of the run's work can be read. */
    fileUrl?(file: string): string;
    /** Whether `/baton` comments reach the run from here. */
    takesCommands?: boolean;
    remarks?: string[];
    /** False where Mermaid is not drawn. */
    graph?: boolean;
}
/** GitHub's limit is 65,536, and may count bytes or characters. */
export declare const COMMENT_BYTES = 60000;
export declare const SUMMARY_BYTES = 500000;
export declare const ICONS: Record<TaskStatus | RunStatus, string>;
/** The report, in at most `mostBytes`. What needs attention is the last to be left out. */
export declare function renderReport(report: Report, setting: Setting, mostBytes: number): string;
/** The tasks that one work job had in hand. */
export declare function renderJob(report: Report, job: string, ids: Set<string>): string;
export declare function renderFault(message: string): string;
/** `passed`, `is running` and so on. */
export declare function verdictOf({ status, isWhole, fix }: Report): string;
