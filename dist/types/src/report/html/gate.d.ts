import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { type Content } from './template.js';
/** The results that belong to no task: the playbook's own checks, and the last run of each project hook. */
export declare function gateResults(run: Run, events: JournalEvent[]): Content;
