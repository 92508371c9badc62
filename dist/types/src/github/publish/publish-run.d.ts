import type { Run } from '../../core/run.js';
import { type Saved } from '../../engine/stores/checkpoint.js';
import { type Report } from '../../report/report.js';
import { type Git } from '../../workspace/git/git.js';
import { type Move } from '../../workspace/git/refs.js';
import type { PublishingJob } from './publishing-job.js';
import type { Published } from './pull-request.js';
/** Pushes the run's branch from a job, then reports. A push that fails is reported too, with a way to get the work. */
export declare function publishRun(job: PublishingJob & {
    git?: Git;
}, run: Run, saved: Saved, { from, to }: Partial<Pick<Move, 'from' | 'to'>>): Promise<Published & {
    report: Report;
}>;
