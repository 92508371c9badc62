import type { Attempt } from '../../core/journal/state.js';
import type { SizeLimits } from './size-limits.js';
import { type Html } from './template.js';
interface AttemptCardOptions {
    isLatest: boolean;
    isRunning: boolean;
    limits: SizeLimits;
}
export declare function attemptCard(attempt: Attempt, { isLatest, isRunning, limits }: AttemptCardOptions): Html;
export {};
