import { type Diagnostic } from './diagnostics.js';
export declare const POLICY_FILE = ".github/baton.yml";
/** What a repository allows its runs, whichever playbook they run. */
export interface Policy {
    /** Commands that prepare a work job. */
    setup: string[];
    /** Ignored files that travel between jobs. */
    carry: string[];
    /** More that agents may not change. */
    protect: string[];
    budget: typeof DEFAULT_BUDGET;
    agents: {
        /** CLI versions by backend, in place of the pinned ones. */
        versions: Record<string, string>;
        /** Whether the checkout's own hooks and MCP servers may run. */
        trustCheckout: boolean;
    };
    /** Who starts runs and reports on them. */
    driver: 'workflow' | 'app';
    /** On which `branches`, as globs, a push starts a run. The app also needs the projects' folders, and the workflow's file. */
    triggers: {
        branches: string[];
        directories: string[];
        workflow: string;
    };
    /** The endings that are announced, and how. */
    notify: {
        on: string[];
        format: 'auto' | 'slack' | 'json';
    };
    /** Where a pushed spec starts a run, and the commands that every spec must pass. */
    specs: {
        paths: string[];
        checks: string[];
    };
    /** `workflows` is absent where the policy is silent, and empty if it turns autofix off. `protect` replaces the usual. */
    autofix: {
        workflows?: string[];
        checks: string[];
        attempts: number;
        protect?: string[];
    };
    /** Where the scenarios are, and the CI workflows after which they run. */
    holdout?: {
        repository: string;
        workflows: string[];
    };
    /** The most that lessons may take up, and where the project's own notes are. */
    knowledge?: {
        mostBytes: number;
        notes: string[];
    };
    limits: typeof DEFAULT_LIMITS;
}
export declare const DEFAULT_LIMITS: {
    tasks: number;
    spawnDepth: number;
    rounds: number;
    resultMib: number;
    jobMinutes: number;
    lostJobs: number;
    outageRetries: number;
    backoffMs: number;
};
/** Not every CLI reports a cost, so there is a cap on tokens and on time as well. */
declare const DEFAULT_BUDGET: {
    usd: number;
    tokens: number;
    minutes: number;
};
/** Reads the policy file's bytes, if there is such a file. Throws if it has errors. */
export declare function parsePolicy(bytes?: Buffer): {
    policy: Policy;
    warnings: Diagnostic[];
};
export {};
