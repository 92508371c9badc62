import type { JournalEvent } from '../../core/journal/events.js';
import { type Content } from './template.js';
import type { View } from './view.js';
export declare function costTables(view: View, events: JournalEvent[]): Content;
