import type { JobCheckout } from '../../engine/job-checkout.js';
import type { Handle } from '../../engine/stores/artifacts.js';
import { Git } from '../../workspace/git/git.js';
import type { Counts } from './counts.js';
import { type ScenarioOptions } from './run-scenarios.js';
interface UploadedProjectOptions extends Omit<ScenarioOptions, 'project'> {
    /** What the relative addresses of the project's submodules start from. */
    projectUrl?: string;
}
/** The second of the holdout repository's three jobs. Only this job runs the project's code, so it has no token. */
export declare function runOnUploadedProject({ store, scratch }: Omit<JobCheckout, 'git'>, source: Handle, { projectUrl, ...options }: UploadedProjectOptions): Promise<Counts>;
export declare function emptyRepository(scratch: string): Promise<Git>;
export {};
