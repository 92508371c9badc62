import type { Task } from '../../playbook/model.js';
import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
/**
 * Makes checks due after people have changed the files of a run. `isTouched` says whether the change reaches a file that
 * a task outputs or that its checks name.
 *
 * Where an agent ran, the gate checks every task. Among scripts, a later task may rightly have undone what an earlier
 * one checks, and no gate has ever told. So such a task runs again only if it is touched, and otherwise gets a warning.
 * So does a task that is merged: what people do to its work from then on is their decision.
 */
export declare function recheckChangedFiles(run: Run, isTouched: (task: Task) => boolean): NewEvent[];
/** The words that may be paths to what a task proves, from the project's folder. */
export declare function pathsProvedBy({ outputs, checks }: Task): string[];
