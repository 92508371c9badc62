import type { Evidence, Exit, Verification } from '../../core/journal/events.js';
import type { Flake } from '../../core/journal/state.js';
import type { SizeLimits } from './size-limits.js';
import { type Content, type Html } from './template.js';
export declare function evidenceList(evidence: Evidence | undefined, limits: SizeLimits): Content;
/** How each flaky check failed. */
export declare function flakeList(flakes: Flake[], limits: SizeLimits): Content;
export declare function commandResult(kind: string, name: string, exit: Exit & {
    cmd?: string;
}, limits: SizeLimits): Html;
export declare function criteriaList(verification: Verification | undefined, { entries, characters }: SizeLimits): Content;
