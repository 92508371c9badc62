import { z } from 'zod';
import type { DispatchRequest } from './dispatch-request.js';
export declare const RUN_REFS = "baton/runs/";
declare const runRecordSchema: z.ZodObject<{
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
    group: z.ZodOptional<z.ZodString>;
    isOneShot: z.ZodOptional<z.ZodBoolean>;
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
/** What a run ref holds: the run's current state. Only plan jobs and the app can write it. */
export type RunRecord = z.infer<typeof runRecordSchema>;
export interface StoredRecord {
    record: RunRecord;
    /** The commit that holds the record. */
    version: string;
}
export interface KnownRun extends StoredRecord {
    name: string;
}
/** A run's record is the message of the commit at `refs/baton/runs/<name>`. `run` is the name of the run's branch. */
export interface RunRefStore {
    read(run: string): Promise<StoredRecord | undefined>;
    /** Compare-and-swap: returns the new version, or nothing if the ref is no longer at `expected`. */
    write(run: string, record: RunRecord, expected?: string): Promise<string | undefined>;
}
/** The name of a run's ref, without `refs/`. */
export declare function runRefName(run: string): string;
/**
 * Without the nonce, two writers with the same record in the same second would make the same commit, and both would
 * win.
 */
export declare function formatRunRecord(record: RunRecord): string;
export declare function parseRunRecord(message: string, run: string): RunRecord;
/** A dispatch request that identifies the run even if its checkpoint has expired. */
export declare function dispatchRequestFor({ playbook, project, base, vars, select }: RunRecord): DispatchRequest;
export {};
