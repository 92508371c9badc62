import type { Playbook, Task, Template } from '../../playbook/model.js';
import { childVars } from '../../playbook/template.js';
import type { Spawn } from '../journal/events.js';
import type { RunState, SpawnedChild } from '../journal/state.js';
/** The task that a recorded spawn stands for. */
export declare function renderChild(playbook: Playbook, { request, parent, needs }: SpawnedChild): Task;
export declare function varsOf(playbook: Playbook, template: Template, request: Spawn): ReturnType<typeof childVars>;
/** Whether a child was asked for by an attempt whose files were never merged, so that it has nothing to build on. */
export declare function isFromDiscardedAttempt({ tasks }: RunState, { parent, askedIn }: SpawnedChild): boolean;
