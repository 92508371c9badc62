import { type CliName } from '../../agents/cli/catalog.js';
import { type ChosenEnvironment } from './choose-environment.js';
import { type PinnedVersion } from './pinned-versions.js';
/** What can be found out about a repository without asking, and without running any of its code. */
export interface DetectedProject extends DetectedCi {
    top: string;
    /** On GitHub, as `owner/name`. */
    repository?: string;
    agent: CliName;
    build?: string;
    test?: string;
}
export interface DetectedCi {
    /** The names of the workflows that check pull requests. */
    workflows: string[];
    job?: ChosenEnvironment;
    pins: PinnedVersion[];
    warnings: string[];
}
export declare function detectProject(root: string, env: NodeJS.ProcessEnv): Promise<DetectedProject>;
export declare function detectCi(top: string, root: string): Promise<DetectedCi>;
