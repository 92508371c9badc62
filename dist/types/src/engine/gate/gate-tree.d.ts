import type { CheckResult } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { type IgnoredWrite } from '../../core/schedule/ignored-writes.js';
import type { Source } from '../source-commit.js';
/** The working tree of the gate, which can do without the ignored files that the playbook does not declare. */
export interface GateTree {
    /** The files and empty folders that can be hidden, from the top of the repository. */
    byAgents: IgnoredWrite[];
    /** Those of scripts, hooks and checks. */
    byOthers: string[];
    /** Set if `setup` fails without the agents' files, and succeeds with them. */
    setupFailure?: CheckResult;
    show(view: GateView): Promise<void>;
    /** Called when the gate has ended, in whatever way. */
    close(): void;
}
/** Which of those files are there. */
export type GateView = 'clone' | 'with-agents' | 'with-others' | 'all';
export declare function hiddenIn(view: GateView, { byAgents, byOthers }: Pick<GateTree, 'byAgents' | 'byOthers'>): string[];
/** Sorts unpublished files by who wrote them, and leaves out those that the playbook declares. */
export declare function sortUndeclared(run: Run, source: Pick<Source, 'project' | 'policy'>, files: string[], writerOf: (file: string) => IgnoredWrite | undefined): Pick<GateTree, 'byAgents' | 'byOthers'>;
