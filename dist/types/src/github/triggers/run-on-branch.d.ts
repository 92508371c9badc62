import type { EventContext } from '../event-context.js';
import type { KnownRun } from '../run-ref.js';
export type RunFinder = Pick<EventContext, 'repo' | 'runRefs' | 'workflow' | 'handlesAllWorkflows'>;
/** The run whose own branch this is, if it keeps a pull request, can be resumed, and is the caller's to handle. */
export declare function runOnBranch({ runRefs, workflow, handlesAllWorkflows }: RunFinder, name: string): Promise<KnownRun | undefined>;
