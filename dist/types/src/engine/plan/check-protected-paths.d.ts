import type { Trees } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Task } from '../../playbook/model.js';
import type { Git } from '../../workspace/git/git.js';
/** The plan's own test of protected paths. A job in which an agent ran cannot be trusted to have made that test. */
export declare class ProtectedPathCheck {
    #private;
    constructor(git: Git, run: Run);
    /** What is wrong with a turn's changes, if anything. */
    problemWith(task: Task, before: Trees, after: Trees): Promise<string | undefined>;
}
