import type { RunStatus } from '../core/journal/events.js';
import type { TaskStatus } from '../core/schedule/task-status.js';
import type { Report } from './report.js';
import type { ReportOptions } from './report-options.js';
/** GitHub's limit is 65,536, and may count bytes or characters. */
export declare const COMMENT_BYTES = 60000;
export declare const SUMMARY_BYTES = 500000;
export declare const ICONS: Record<TaskStatus | RunStatus, string>;
/** The report as Markdown, in at most `mostBytes`. Failed and waiting tasks are the last to be left out. */
export declare function renderReport(report: Report, options: ReportOptions, mostBytes: number): string;
/** The summary of one work job, which covers only the tasks in `ids`. */
export declare function renderJob(report: Report, job: string, ids: Set<string>): string;
export declare function renderError(message: string): string;
/** What stands in for a run's report while the run cannot start. */
export declare function renderStopped(playbook: string, message: string, runUrl?: string): string;
/** `passed`, `is running` and so on. */
export declare function verdictOf({ status, isWhole, fix, tasks }: Report): string;
