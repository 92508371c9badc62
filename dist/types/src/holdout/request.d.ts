import { type CiRun } from '../autofix/screen.js';
import type { RunCall } from '../github/call.js';
import type { Desk } from '../github/desk.js';
import { type Repo } from '../github/repo.js';
import type { Workflow } from '../github/workflows.js';
/** The project's side only ever dispatches the private repository's workflow, with a commit, and perhaps specs to mirror. */
export declare function holdoutWorkflow({ api, at }: Repo): Promise<Workflow>;
export declare function mirrorCall(spec: string, directory: string, commit: string): RunCall;
/** Returns a line for the log. */
export declare function onCiPassed({ repo, policy, workflow, askHoldout }: Desk, ci: CiRun): Promise<string>;
