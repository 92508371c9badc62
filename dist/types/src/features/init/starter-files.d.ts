import type { Environment } from '../recipe/recipe-for.js';
export declare const STARTER = ".converge/playbooks/default/tasks/01-hello/TASK.md";
export declare const GREETING = ".converge/hello.md";
export interface ProjectPlan {
    /** From the top of the repository. */
    project: string;
    agent: string;
    key: string;
    action?: string;
    setup: string[];
    test?: string;
    environment?: Environment;
    /** The workflows whose failures are to be fixed. */
    autofix: string[];
    hasProjectFile: boolean;
    hasPlaybook: boolean;
}
/** What `baton init` writes, from the top of the repository. */
export declare function starterFiles(plan: ProjectPlan): Record<string, string>;
