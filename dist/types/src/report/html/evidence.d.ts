import type { CheckResult, Evidence, Exit, Verification } from '../../journal/events.js';
import type { Allowance } from './allowance.js';
import { type Content, type Html } from './markup.js';
export declare function evidenceList(evidence: Evidence | undefined, allowance: Allowance): Content;
export declare function checkList(checks: CheckResult[], allowance: Allowance): Content;
export declare function commandResult(kind: string, name: string, exit: Exit & {
    cmd?: string;
}, allowance: Allowance): Html;
export declare function criteriaList(verification: Verification | undefined, { entries, characters }: Allowance): Content;
