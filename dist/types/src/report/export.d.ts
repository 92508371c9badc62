import type { CheckResult, Evidence, Finding } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { type UsageSummary } from './usage.js';
/** One line of `baton export`. What is not known is null. */
export interface ExportedAttempt {
    playbook: string;
    task: string;
    attempt: number;
    wave: number;
    agent: string | null;
    model: string | null;
    prompt: string | null;
    answer: string | null;
    patch: string | null;
    passed: boolean;
    fault: string | null;
    checks: (CheckResult & {
        passed: boolean;
    })[];
    outputs: Evidence['outputs'];
    criteria: Finding[];
    score: number | null;
    usage: UsageSummary | null;
    ms: number | null;
}
export declare function exportAttempts(run: Run): ExportedAttempt[];
