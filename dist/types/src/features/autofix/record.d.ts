import { z } from 'zod';
import { type Repo } from '../../github/repo.js';
declare const fixRunSchema: z.ZodObject<{
    id: z.ZodString;
    cause: z.ZodString;
    commit: z.ZodString;
    workflow: z.ZodOptional<z.ZodString>;
    failure: z.ZodOptional<z.ZodString>;
    jobs: z.ZodOptional<z.ZodArray<z.ZodString>>;
    isCarriedOver: z.ZodOptional<z.ZodBoolean>;
    attempts: z.ZodInt;
    tried: z.ZodArray<z.ZodString>;
    outcome: z.ZodOptional<z.ZodEnum<{
        failed: "failed";
        pushed: "pushed";
        offered: "offered";
        rerun: "rerun";
        overtaken: "overtaken";
    }>>;
}, z.core.$strip>;
declare const recordSchema: z.ZodObject<{
    format: z.ZodLiteral<1>;
    epoch: z.ZodString;
    stopped: z.ZodBoolean;
    tries: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        cause: z.ZodString;
        commit: z.ZodString;
        workflow: z.ZodOptional<z.ZodString>;
        failure: z.ZodOptional<z.ZodString>;
        jobs: z.ZodOptional<z.ZodArray<z.ZodString>>;
        isCarriedOver: z.ZodOptional<z.ZodBoolean>;
        attempts: z.ZodInt;
        tried: z.ZodArray<z.ZodString>;
        outcome: z.ZodOptional<z.ZodEnum<{
            failed: "failed";
            pushed: "pushed";
            offered: "offered";
            rerun: "rerun";
            overtaken: "overtaken";
        }>>;
    }, z.core.$strip>>;
    firstWorkflow: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
/** What autofix has done for one pull request. It is on a ref, so it outlasts runs, artifacts and restarts. */
export type FixRecord = z.infer<typeof recordSchema>;
export type FixRun = z.infer<typeof fixRunSchema>;
export declare function attemptsUsed({ tries }: FixRecord): number;
/** Whether a fix has ended after the agent worked on a failure that Baton had seen too. */
export declare function wasPaidFor({ attempts, outcome }: FixRun): boolean;
/**
 * Keeps each workflow's branch and comment apart from the others'. It is empty for the first workflow that failed on
 * the pull request.
 */
export declare function suffixOf(record: FixRecord, workflow: string | undefined): string;
/** The record after `/baton fix`. Each workflow keeps its branch and its comment. */
export declare function startedOver(record: FixRecord, epoch: string): FixRecord;
export declare function readRecord(repo: Repo, pull: number): Promise<FixRecord>;
/** `change` is called again if someone else has written meanwhile. */
export declare function changeRecord(repo: Repo, pull: number, change: (record: FixRecord) => FixRecord): Promise<FixRecord>;
export declare function changeFixRun(repo: Repo, pull: number, id: string, change: Partial<FixRun>): Promise<FixRecord>;
export declare function parseRecord(message: string, pull: number): FixRecord;
export {};
