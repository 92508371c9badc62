import type { StartRequest } from '../../engine/plan/start-run.js';
import type { StartContext } from '../../github/hooks.js';
/** The run that fixes a failed CI run. Only the CI run's id comes from the request; the rest is read from GitHub. */
export declare function startRequestForFix(context: StartContext, ciRun: number): Promise<StartRequest>;
