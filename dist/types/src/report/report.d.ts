import { z } from 'zod';
import type { Run } from '../core/run.js';
export declare const REPORT_FILE = "report.json";
/** All that GitHub is told of a run. It travels in the checkpoint, so that the app can report without the playbook. */
export declare const reportSchema: z.ZodObject<{
    playbook: z.ZodString;
    context: z.ZodString;
    status: z.ZodEnum<{
        passed: "passed";
        failed: "failed";
        paused: "paused";
        cancelled: "cancelled";
        running: "running";
    }>;
    reason: z.ZodOptional<z.ZodString>;
    isWhole: z.ZodBoolean;
    tasks: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        status: z.ZodEnum<{
            passed: "passed";
            failed: "failed";
            blocked: "blocked";
            pending: "pending";
            running: "running";
            waiting: "waiting";
            skipped: "skipped";
        }>;
        note: z.ZodOptional<z.ZodString>;
        needs: z.ZodArray<z.ZodString>;
        parent: z.ZodOptional<z.ZodString>;
        checks: z.ZodArray<z.ZodObject<{
            id: z.ZodString;
            passed: z.ZodBoolean;
            ran: z.ZodBoolean;
        }, z.core.$strip>>;
        criteria: z.ZodOptional<z.ZodArray<z.ZodObject<{
            check: z.ZodOptional<z.ZodString>;
            criterion: z.ZodString;
            verdict: z.ZodEnum<{
                pass: "pass";
                fail: "fail";
                "needs-person": "needs-person";
            }>;
            evidence: z.ZodString;
        }, z.core.$strip>>>;
        scores: z.ZodOptional<z.ZodArray<z.ZodObject<{
            wave: z.ZodNumber;
            value: z.ZodOptional<z.ZodNumber>;
            kept: z.ZodBoolean;
        }, z.core.$strip>>>;
        attempts: z.ZodNumber;
        ms: z.ZodNumber;
        usage: z.ZodOptional<z.ZodObject<{
            calls: z.ZodNumber;
            inputTokens: z.ZodNullable<z.ZodNumber>;
            outputTokens: z.ZodNullable<z.ZodNumber>;
            usd: z.ZodNullable<z.ZodNumber>;
            partial: z.ZodBoolean;
        }, z.core.$strip>>;
        leftBehind: z.ZodArray<z.ZodString>;
        jobUrl: z.ZodOptional<z.ZodString>;
        file: z.ZodString;
        line: z.ZodNumber;
        review: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    failures: z.ZodArray<z.ZodObject<{
        title: z.ZodString;
        detail: z.ZodString;
    }, z.core.$strip>>;
    notes: z.ZodArray<z.ZodString>;
    ms: z.ZodNumber;
    usage: z.ZodOptional<z.ZodObject<{
        calls: z.ZodNumber;
        inputTokens: z.ZodNullable<z.ZodNumber>;
        outputTokens: z.ZodNullable<z.ZodNumber>;
        usd: z.ZodNullable<z.ZodNumber>;
        partial: z.ZodBoolean;
    }, z.core.$strip>>;
    startedAt: z.ZodNumber;
    pageUrl: z.ZodOptional<z.ZodString>;
    git: z.ZodOptional<z.ZodObject<{
        branch: z.ZodString;
        head: z.ZodString;
        base: z.ZodOptional<z.ZodString>;
        isDefault: z.ZodBoolean;
        source: z.ZodString;
    }, z.core.$strip>>;
    fix: z.ZodOptional<z.ZodObject<{
        id: z.ZodString;
        workflow: z.ZodObject<{
            name: z.ZodString;
            file: z.ZodString;
            run: z.ZodInt;
        }, z.core.$strip>;
        pull: z.ZodInt;
        unchecked: z.ZodArray<z.ZodString>;
        checks: z.ZodArray<z.ZodString>;
        mostAttempts: z.ZodNumber;
    }, z.core.$strip>>;
    pull: z.ZodObject<{
        title: z.ZodString;
        body: z.ZodString;
        labels: z.ZodArray<z.ZodString>;
        draft: z.ZodBoolean;
    }, z.core.$strip>;
}, z.core.$strip>;
export type Report = z.infer<typeof reportSchema>;
export type ReportedTask = Report['tasks'][number];
export declare function reportOf(run: Run): Report;
