import type { Playbook, Task } from '../playbook/model.js';
import type { RunState, TaskState } from './journal/state.js';
import type { Graph } from './schedule/graph.js';
/** What can be read of a `Run` while it builds its graph. The code that it calls then takes this, and so makes no cycle. */
export interface RunView {
    readonly playbook: Playbook;
    readonly state: RunState;
    readonly graph: Graph;
    readonly isWhole: boolean;
    stateOf(id: string): Readonly<TaskState>;
    hasPassed(id: string): boolean;
    isSelected(task: Task): boolean;
}
