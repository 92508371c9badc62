import type { Check, Playbook } from '../playbook/model.js';
import { type Colors } from './style.js';
/** What `baton plan` shows: the static tasks, and why each waits for what it does. */
export interface Outline {
    playbook: string;
    tasks: {
        id: string;
        title: string;
        kind: string;
        status: 'pending' | 'skipped';
        parent?: string;
        needs: string[];
        why: Record<string, string>;
        checks: Pick<Check, 'id' | 'cmd'>[];
        criteria?: string[];
    }[];
    waves: string[][];
}
export declare function outline(playbook: Playbook): Outline;
export declare function renderOutline({ playbook, tasks, waves }: Outline, colors: Colors): string;
