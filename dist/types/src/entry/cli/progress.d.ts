import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Observer } from '../../engine/local-run-options.js';
import type { Diagnostic } from '../../playbook/diagnostics.js';
import type { Output } from './output.js';
/** Shows a run as it goes: plain lines, and on a terminal the running tasks below them. */
export declare class Progress implements Observer {
    #private;
    static open(output: Output): Promise<Progress>;
    private constructor();
    event(run: Run, event: JournalEvent): void;
    output(source: string, text: string): void;
    diagnostics(warnings: Diagnostic[]): void;
    warn(message: string): void;
    close(): void;
}
