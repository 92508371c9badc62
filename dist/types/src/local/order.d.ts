import type { Host } from '../execute/engine.js';
import type { JournalEvent, RunRequest } from '../journal/events.js';
import type { Diagnostic } from '../playbook/diagnostics.js';
import type { Policy } from '../playbook/policy.js';
import type { Run } from '../schedule/run.js';
/** Whoever shows a run as it goes. */
export interface Observer {
    event(run: Run, event: JournalEvent): void;
    diagnostics(warnings: Diagnostic[]): void;
    warn(message: string): void;
}
/** A run on this machine. */
export interface LocalOrder {
    root: string;
    request: RunRequest;
    policy: Policy;
    fresh: boolean;
    workers?: number;
    host: Host;
    observer: Observer;
}
