import { z } from 'zod';
import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
import { type TaskSummary } from './summary.js';
export declare const usage: z.ZodObject<{
    calls: z.ZodNumber;
    inputTokens: z.ZodNullable<z.ZodNumber>;
    outputTokens: z.ZodNullable<z.ZodNumber>;
    usd: z.ZodNullable<z.ZodNumber>;
    partial: z.ZodBoolean;
}, z.core.$strip>;
/** A task as GitHub is told of it. A new field must be optional, since stored reports lack it. */
export declare const reportedTask: z.ZodObject<{
    id: z.ZodString;
    title: z.ZodOptional<z.ZodString>;
    kind: z.ZodOptional<z.ZodEnum<{
        spec: "spec";
        added: "added";
        spawned: "spawned";
    }>>;
    status: z.ZodEnum<{
        passed: "passed";
        failed: "failed";
        blocked: "blocked";
        running: "running";
        pending: "pending";
        waiting: "waiting";
        skipped: "skipped";
    }>;
    note: z.ZodOptional<z.ZodString>;
    needs: z.ZodArray<z.ZodString>;
    parent: z.ZodOptional<z.ZodString>;
    checks: z.ZodArray<z.ZodObject<{
        id: z.ZodString;
        label: z.ZodOptional<z.ZodString>;
        passed: z.ZodBoolean;
        ran: z.ZodBoolean;
        flaky: z.ZodOptional<z.ZodBoolean>;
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
    onlyJudged: z.ZodOptional<z.ZodNumber>;
    scores: z.ZodOptional<z.ZodArray<z.ZodObject<{
        wave: z.ZodNumber;
        value: z.ZodOptional<z.ZodNumber>;
        kept: z.ZodBoolean;
    }, z.core.$strip>>>;
    attempts: z.ZodNumber;
    idle: z.ZodOptional<z.ZodBoolean>;
    ms: z.ZodNumber;
    usage: z.ZodOptional<z.ZodObject<{
        calls: z.ZodNumber;
        inputTokens: z.ZodNullable<z.ZodNumber>;
        outputTokens: z.ZodNullable<z.ZodNumber>;
        usd: z.ZodNullable<z.ZodNumber>;
        partial: z.ZodBoolean;
    }, z.core.$strip>>;
    leftBehind: z.ZodArray<z.ZodString>;
    unpublished: z.ZodOptional<z.ZodArray<z.ZodString>>;
    jobUrl: z.ZodOptional<z.ZodString>;
    file: z.ZodString;
    line: z.ZodNumber;
    review: z.ZodOptional<z.ZodString>;
    answer: z.ZodOptional<z.ZodString>;
    question: z.ZodOptional<z.ZodString>;
    requests: z.ZodOptional<z.ZodArray<z.ZodObject<{
        text: z.ZodString;
        by: z.ZodOptional<z.ZodString>;
        question: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    work: z.ZodOptional<z.ZodObject<{
        summary: z.ZodArray<z.ZodString>;
        assumptions: z.ZodArray<z.ZodString>;
        learnt: z.ZodArray<z.ZodString>;
        files: z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            added: z.ZodNumber;
            removed: z.ZodNumber;
            how: z.ZodEnum<{
                changed: "changed";
                deleted: "deleted";
                added: "added";
            }>;
        }, z.core.$strip>>;
        fileCount: z.ZodNumber;
        editedTests: z.ZodArray<z.ZodString>;
    }, z.core.$strip>>;
    lastAttempt: z.ZodOptional<z.ZodObject<{
        summary: z.ZodArray<z.ZodString>;
        patch: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type ReportedTask = z.infer<typeof reportedTask>;
/** Whether a task belongs to an earlier pull request: its work is merged, or it was finished before the run. */
export declare function isEarlierWork(run: Run, task: Task): boolean;
export declare function reportTask(run: Run, summary: TaskSummary): ReportedTask;
