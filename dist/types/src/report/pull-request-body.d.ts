import type { Report } from './report.js';
import type { ReportOptions } from './report-options.js';
import type { ReportedTask } from './reported-task.js';
/** About half of GitHub's limit, which leaves room for what people write. */
export declare const BODY_BYTES = 30000;
type Links = Pick<ReportOptions, 'fileUrl'>;
/** The body of the run's pull request: where to look first, and what each task changed and why. */
export declare function renderPullBody(report: Report, links: Links): string;
export declare function describeRequest({ text, by, question }: NonNullable<ReportedTask['requests']>[number]): string;
export {};
