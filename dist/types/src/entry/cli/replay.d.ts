import { type ReplayStep } from '../../report/replay.js';
import type { Output } from './output.js';
/** Shows a replay. On a terminal it waits for a key after each step; elsewhere it prints every step. */
export declare function showSteps(steps: ReplayStep[], output: Output): Promise<void>;
