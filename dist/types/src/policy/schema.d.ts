import { z } from 'zod';
export declare const POLICY: z.ZodType<{
    setup: string[];
    carry: string[];
    protect: string[];
    tasks: {
        always: boolean;
    };
    budget: {
        usd: number;
        tokens: number;
        minutes: number;
    };
    agents: {
        versions: Record<string, string>;
        trustCheckout: boolean;
    };
    driver: "workflow" | "app";
    triggers: {
        branches: string[];
        directories: string[];
        workflow: string;
    };
    notify: {
        on: ("passed" | "failed" | "paused" | "cancelled")[];
        format: "auto" | "slack" | "json";
    };
    specs: {
        paths: string[];
        checks: string[];
    };
    autofix: {
        checks: string[];
        attempts: number;
        bots: string[];
        workflows?: string[] | undefined;
        protect?: string[] | undefined;
    };
    limits: {
        tasks: number;
        spawnDepth: number;
        rounds: number;
        resultMib: number;
        jobMinutes: number;
        lostJobs: number;
        outageRetries: number;
        backoffMs: number;
    };
    version?: number | undefined;
    environment?: {
        workflow: string;
        job: string;
        matrix: Record<string, string>;
    } | undefined;
    holdout?: {
        repository: string;
        workflows: string[];
    } | undefined;
    knowledge?: {
        mostBytes: number;
        notes: string[];
    } | undefined;
}, unknown, z.core.$ZodTypeInternals<{
    setup: string[];
    carry: string[];
    protect: string[];
    tasks: {
        always: boolean;
    };
    budget: {
        usd: number;
        tokens: number;
        minutes: number;
    };
    agents: {
        versions: Record<string, string>;
        trustCheckout: boolean;
    };
    driver: "workflow" | "app";
    triggers: {
        branches: string[];
        directories: string[];
        workflow: string;
    };
    notify: {
        on: ("passed" | "failed" | "paused" | "cancelled")[];
        format: "auto" | "slack" | "json";
    };
    specs: {
        paths: string[];
        checks: string[];
    };
    autofix: {
        checks: string[];
        attempts: number;
        bots: string[];
        workflows?: string[] | undefined;
        protect?: string[] | undefined;
    };
    limits: {
        tasks: number;
        spawnDepth: number;
        rounds: number;
        resultMib: number;
        jobMinutes: number;
        lostJobs: number;
        outageRetries: number;
        backoffMs: number;
    };
    version?: number | undefined;
    environment?: {
        workflow: string;
        job: string;
        matrix: Record<string, string>;
    } | undefined;
    holdout?: {
        repository: string;
        workflows: string[];
    } | undefined;
    knowledge?: {
        mostBytes: number;
        notes: string[];
    } | undefined;
}, unknown>>;
/** What a repository allows its runs, whichever playbook they run. */
export type Policy = Omit<z.output<typeof POLICY>, 'version'>;
/** The policy as the journal holds it. */
export declare const STORED_POLICY: z.ZodType<Policy>;
