import { JOURNALS } from '../../core/run-names.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';

/** A task's own folder stays out, because an earlier attempt's manifest would spawn its children again. */
const APPLY = ['apply', '--whitespace=nowarn', `--exclude=*${JOURNALS}/*`];
/** A patch that would apply and yet lose content: it was cut, it held bytes that are not UTF-8, or it has only an LFS pointer. */
const INCOMPLETE = /^The patch is too long to keep|\uFFFD|^\+oid sha256:/m;

/**
 * In a job, the work of a turn that ends in a question is not published, and lives on as a patch. This puts it back in
 * the files, whole or not at all. It is called as part of the next attempt, whose changes are then judged as usual.
 * Returns false if there is no such patch, or if it no longer applies.
 */
export async function restoreAskingWork(engine: Engine, task: Task): Promise<boolean> {
  const { attempts, setAside } = engine.run.stateOf(task.id);
  if (!setAside || !attempts.at(-1)?.isQuestion || INCOMPLETE.test(setAside)) return false;
  const { git } = (await engine.workspace()).form;
  return (await git?.result(APPLY, { input: `${setAside}\n` }))?.code === 0;
}
