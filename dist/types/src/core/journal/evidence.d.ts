import type { CheckResult, EventOf, Evidence, Exit } from './events.js';
export declare function succeeded(exit: Exit): boolean;
export declare function holds(evidence: Evidence): boolean;
export declare function failedChecks(checks: CheckResult[]): CheckResult[];
export declare function describeExit(exit: Exit): string;
/** The evidence of the playbook's own checks. */
export declare function evidenceOfGate({ checks, unpublished }: EventOf<'gate-ran'>): Evidence;
/** One line that names what does not hold. */
export declare function describeFailures({ outputs, checks, unpublished }: Evidence): string;
/** What does not hold, with each failing command and its output. */
export declare function detailFailures({ outputs, checks, unpublished }: Evidence): string;
