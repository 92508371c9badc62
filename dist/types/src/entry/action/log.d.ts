import * as core from '@actions/core';
import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Observer } from '../../engine/local-run-options.js';
import { type Diagnostic } from '../../playbook/diagnostics.js';
import type { Location } from '../../playbook/model.js';
declare const ANNOTATE: {
    error: typeof core.error;
    warning: typeof core.warning;
    notice: typeof core.notice;
};
/** The job's log, annotations and step summary. */
export declare class JobLog implements Observer {
    #private;
    /** The project's folder, from the top of the repository. */
    project: string;
    print(text: string): void;
    event(run: Run, event: JournalEvent): void;
    output(source: string, text: string): void;
    diagnostics(diagnostics: Diagnostic[]): void;
    warn(message: string): void;
    annotate(level: keyof typeof ANNOTATE, message: string, location?: Location): void;
    /** Marks each of these tasks that has failed or awaits review, in its own file. */
    annotateTasks(run: Run, ids: Iterable<string>): void;
    fail(message: string): void;
    summary(markdown: string): void;
}
export {};
