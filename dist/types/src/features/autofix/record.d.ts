import { z } from 'zod';
import { type Repo } from '../../github/repo.js';
declare const fixRunSchema: z.ZodObject<{
    id: z.ZodString;
    cause: z.ZodString;
    commit: z.ZodString;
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
}, z.core.$strip>;
/** What autofix has done for one pull request. It is on a ref, so it outlasts runs, artifacts and restarts. */
export type FixRecord = z.infer<typeof recordSchema>;
export type FixRun = z.infer<typeof fixRunSchema>;
export declare function attemptsUsed({ tries }: FixRecord): number;
export declare function readRecord(repo: Repo, pull: number): Promise<FixRecord>;
/** `change` is called again if someone else has written meanwhile. */
export declare function changeRecord(repo: Repo, pull: number, change: (record: FixRecord) => FixRecord): Promise<FixRecord>;
export declare function changeFixRun(repo: Repo, pull: number, id: string, change: Partial<FixRun>): Promise<FixRecord>;
export declare function parseRecord(message: string, pull: number): FixRecord;
export {};
