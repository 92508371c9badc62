import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
/** The whole report as one page, which loads nothing and can run no script but its own. */
export declare function renderHtml(run: Run, events: JournalEvent[]): string;
