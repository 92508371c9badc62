import type { JournalEvent } from '../../journal/events.js';
import type { Run } from '../../schedule/run.js';
import { type Content } from './markup.js';
/** What ran for the playbook as a whole, and so is under no task: its checks, and the last run of each hook. */
export declare function gateResults({ state }: Run, events: JournalEvent[]): Content;
