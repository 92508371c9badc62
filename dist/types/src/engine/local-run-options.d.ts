import type { JournalEvent, RunRequest } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import type { Diagnostic } from '../playbook/diagnostics.js';
import type { Policy } from '../policy/policy.js';
import type { Host } from './engine.js';
import type { EngineFeatures } from './features.js';
/** Shows a run's progress, in a terminal or a job's log. */
export interface Observer {
    event(run: Run, event: JournalEvent): void;
    diagnostics(warnings: Diagnostic[]): void;
    warn(message: string): void;
}
/** A run on this machine. */
export interface LocalRunOptions {
    root: string;
    request: RunRequest;
    policy: Policy;
    features: EngineFeatures;
    fresh: boolean;
    workers?: number;
    /** How many lanes each isolated job follows at once. */
    slots?: number;
    host: Host;
    observer: Observer;
}
