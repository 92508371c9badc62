import { z } from 'zod';
import type { RunCall } from './call.js';
import { type Repo } from './repo.js';
export declare const LEDGER_REFS = "baton/runs/";
declare const entrySchema: z.ZodObject<{
    handle: z.ZodString;
    status: z.ZodEnum<{
        passed: "passed";
        failed: "failed";
        paused: "paused";
        cancelled: "cancelled";
        running: "running";
    }>;
    playbook: z.ZodString;
    project: z.ZodString;
    base: z.ZodOptional<z.ZodString>;
    commit: z.ZodString;
    vars: z.ZodRecord<z.ZodString, z.ZodString>;
    select: z.ZodArray<z.ZodString>;
    awaiting: z.ZodArray<z.ZodString>;
    workflow: z.ZodString;
    startedBy: z.ZodNumber;
    request: z.ZodOptional<z.ZodString>;
    spent: z.ZodObject<{
        usd: z.ZodNumber;
        tokens: z.ZodNumber;
        minutes: z.ZodNumber;
    }, z.core.$strip>;
    handover: z.ZodBoolean;
    cancelled: z.ZodOptional<z.ZodBoolean>;
    reports: z.ZodBoolean;
    at: z.ZodNumber;
}, z.core.$strip>;
/** Where a run stands. No work job can write it. */
export type Entry = z.infer<typeof entrySchema>;
export interface Recorded {
    entry: Entry;
    /** The commit that holds it. */
    version: string;
}
/** Each run's entry is the message of the commit at `refs/baton/runs/<name>`. Runs go by the names of their branches. */
export interface Ledger {
    read(run: string): Promise<Recorded | undefined>;
    /** Returns the new version, or nothing if the entry is no longer the version `expected`. */
    write(run: string, entry: Entry, expected?: string): Promise<string | undefined>;
}
/** Without `refs/`. */
export declare function ledgerRef(run: string): string;
/** The nonce keeps two writers with the same words, in the same second, from making one commit and both winning. */
export declare function formatEntry(entry: Entry): string;
export declare function parseEntry(message: string, run: string): Entry;
/** For those who have no clone. */
export declare function restLedger(repo: Repo): Ledger;
/** Names a run, so that it can be found again even when its checkpoint cannot. */
export declare function callFor({ playbook, project, base, vars, select }: Entry): RunCall;
export {};
