import type { TaskSummary } from '../summary.js';
import { type SizeLimits } from './size-limits.js';
import { type Html } from './template.js';
import type { View } from './view.js';
/** The anchor is inside the row, so that a browser opens the row for a link even with no script. */
export declare function taskRow(view: View, task: TaskSummary, box: string | undefined, limits: SizeLimits): Html;
