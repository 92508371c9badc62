import type { Attempt } from '../../journal/state.js';
import type { Allowance } from './allowance.js';
import { type Html } from './markup.js';
interface Setting {
    isLatest: boolean;
    isRunning: boolean;
    allowance: Allowance;
}
export declare function attemptCard(attempt: Attempt, { isLatest, isRunning, allowance }: Setting): Html;
export {};
