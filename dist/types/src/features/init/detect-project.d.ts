import { type CliName } from '../../agents/cli/catalog.js';
import { ProjectFiles } from '../../playbook/project-files.js';
/** What can be found out about a repository without asking, and without running any of its code. */
export interface DetectedProject {
    top: string;
    /** On GitHub, as `owner/name`. */
    repository?: string;
    agent: CliName;
    install?: string;
    build?: string;
    test?: string;
    /** The name of the workflow that tests pull requests. */
    ci?: string;
}
export declare function detectProject(root: string, env: NodeJS.ProcessEnv): Promise<DetectedProject>;
export declare function workflowFiles(files: ProjectFiles): string[];
