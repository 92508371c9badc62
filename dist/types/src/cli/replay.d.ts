import { type ReplayStep } from '../report/replay.js';
import type { Output } from './output.js';
/** On a terminal it waits after each step. Elsewhere it prints them all. */
export declare function showSteps(steps: ReplayStep[], output: Output): Promise<void>;
