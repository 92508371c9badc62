import type { JournalEvent } from '../../journal/events.js';
import { type Content } from './markup.js';
import type { View } from './view.js';
export declare function costTables(view: View, events: JournalEvent[]): Content;
