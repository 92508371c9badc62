import picocolors from 'picocolors';
import type { RunStatus } from '../core/journal/events.js';
import type { TaskStatus } from '../core/schedule/task-status.js';
export type Colors = ReturnType<typeof picocolors.createColors>;
export declare const NO_COLORS: import("picocolors/types.js").Colors;
export declare function mark(colors: Colors, status: TaskStatus | RunStatus): string;
/** A task's or an agent's text without the codes that would move the cursor or retitle the window. */
export declare function plain(text: string): string;
export declare function oneLine(text: string): string;
export declare function warningLine(colors: Colors, text: string): string;
export declare function indent(text: string, prefix?: string): string;
