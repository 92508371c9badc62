import type { Spawn } from '../journal/events.js';
import type { SpawnedChild } from '../journal/state.js';
import type { Playbook, Task, Template } from '../playbook/model.js';
import { childVars } from '../playbook/template.js';
/** The task that a recorded spawn stands for. */
export declare function renderChild(playbook: Playbook, { request, parent, needs }: SpawnedChild): Task;
export declare function varsOf(playbook: Playbook, template: Template, request: Spawn): ReturnType<typeof childVars>;
