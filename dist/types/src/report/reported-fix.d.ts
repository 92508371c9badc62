import { z } from 'zod';
import type { Run } from '../core/run.js';
/** What the report of a fix for CI adds. */
export declare const reportedFix: z.ZodObject<{
    id: z.ZodString;
    workflow: z.ZodObject<{
        name: z.ZodString;
        file: z.ZodString;
        run: z.ZodInt;
    }, z.core.$strip>;
    pull: z.ZodInt;
    suffix: z.ZodOptional<z.ZodString>;
    unchecked: z.ZodArray<z.ZodString>;
    missing: z.ZodOptional<z.ZodArray<z.ZodString>>;
    merge: z.ZodOptional<z.ZodObject<{
        head: z.ZodString;
        base: z.ZodString;
    }, z.core.$strip>>;
    checks: z.ZodArray<z.ZodString>;
    mostAttempts: z.ZodNumber;
    compared: z.ZodOptional<z.ZodObject<{
        branch: z.ZodString;
        commit: z.ZodString;
        ci: z.ZodOptional<z.ZodEnum<{
            passed: "passed";
            failed: "failed";
        }>>;
    }, z.core.$strip>>;
    job: z.ZodOptional<z.ZodString>;
    waivers: z.ZodOptional<z.ZodArray<z.ZodObject<{
        check: z.ZodString;
        cause: z.ZodEnum<{
            failing: "failing";
            "on-base": "on-base";
            "cannot-run": "cannot-run";
        }>;
        detail: z.ZodString;
    }, z.core.$strip>>>;
    isMisconfigured: z.ZodOptional<z.ZodBoolean>;
    answer: z.ZodOptional<z.ZodString>;
    isUnchanged: z.ZodOptional<z.ZodBoolean>;
    agentFailure: z.ZodOptional<z.ZodString>;
    review: z.ZodOptional<z.ZodArray<z.ZodString>>;
    needsBase: z.ZodOptional<z.ZodBoolean>;
}, z.core.$strip>;
export type ReportedFix = z.infer<typeof reportedFix>;
export declare function fixOf(run: Run): ReportedFix | undefined;
