import type { Host } from '../execute/engine.js';
import type { Repo } from '../github/repo.js';
import type { Site } from '../rounds/site.js';
import { Git } from '../workspace/git.js';
import { type WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { JobLog } from './log.js';
/** What every mode of the Action starts from. */
export interface JobContext extends Omit<Site, 'git'> {
    inputs: Inputs;
    log: JobLog;
    /** Where `working-directory` points. */
    folder: string;
    /** Absent if the workspace holds no repository. */
    git?: Git;
    event: WorkflowEvent;
    /** The repository on GitHub, as `github-token` and as `publish-token`. The client loads only if it is used. */
    repo(as?: 'publisher'): Promise<Repo>;
}
export declare function makeScratch(): string;
export declare function openJob(inputs: Inputs, log: JobLog, scratch: string): Promise<JobContext>;
export declare function repoAt(fullName: string, token: string): Promise<Repo>;
export declare function repositoryUrl(fullName?: string | undefined): string;
export declare function siteOf({ git, store, scratch, inputs }: JobContext): Promise<Site>;
/** The job's own tokens, which tasks do not inherit but can still find. */
export declare function secretsOf({ inputs }: JobContext): Pick<Host, 'env' | 'secrets'>;
export declare function hostOf(job: JobContext): Host;
/** The token goes to git in its environment, for GitHub's own hosts only, so it is never on a command line or on disk. */
export declare function credentials(token: string): NodeJS.ProcessEnv;
