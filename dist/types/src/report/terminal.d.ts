import type { Run } from '../schedule/run.js';
import { type Colors } from './style.js';
/** How a run stands: a row for each task, up to `mostRows`, then what failed and what to do next. */
export declare function renderStatus(run: Run, colors: Colors, mostRows?: number, isLocal?: boolean): string;
