import type { JournalEvent } from '../core/journal/events.js';
import type { Playbook } from '../playbook/model.js';
import { type Colors } from './style.js';
export interface ReplayStep {
    /** Since the journal's first event. */
    ms: number;
    type: JournalEvent['type'];
    task?: string;
    text: string;
    detail: string;
}
/** The steps of a run in order, for all its tasks or for the task `only`. */
export declare function replay(playbook: Playbook, events: JournalEvent[], only?: string): ReplayStep[];
export declare function renderStep({ ms, text, detail }: ReplayStep, index: number, count: number, colors: Colors): string;
