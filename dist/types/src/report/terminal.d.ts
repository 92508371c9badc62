import type { Run } from '../core/run.js';
import { type Colors } from './style.js';
/** A run's status: a row for each task, up to `mostRows`, then what failed and what to do next. */
export declare function renderStatus(run: Run, colors: Colors, mostRows?: number, isLocal?: boolean): string;
