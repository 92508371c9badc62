import path from 'node:path';
import { describeExit, succeeded } from '../../core/journal/evidence.js';
import type { Hook, ProjectEvent, Task, TaskEvent } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import { invoke, runShell } from '../process/shell.js';

const PROJECT_HOOK_TIMEOUT_MS = 30_000;

/** Runs the hooks on a task's event. Returns what went wrong, if a blocking one failed. */
export async function runTaskHooks(engine: Engine, task: Task, event: TaskEvent): Promise<string | undefined> {
  for (const hook of engine.run.playbook.hooks.filter((each) => each.on === event && matches(each, task))) {
    const { exit } = await runShell(engine, task, hook.cmd);
    engine.run.record({ type: 'hook-ran', task: task.id, hook: hook.id, exit });
    if (hook.blocking && !succeeded(exit)) return `hook ${hook.id} ${describeExit(exit)}`;
  }
  await runProjectHook(engine, event, task);
  return undefined;
}

/** Runs the executable that project.yaml gives for an event. Its failure is recorded and changes nothing. */
export async function runProjectHook(engine: Engine, event: TaskEvent | ProjectEvent, task?: Task): Promise<void> {
  const { run, root } = engine;
  const executable = run.playbook.project.hooks[event];
  if (executable === undefined) return;
  const payload = { event, playbook: run.playbook.name, taskId: task?.id, taskTitle: task?.title };
  const env = { HOOK_EVENT: event, HOOK_PAYLOAD: JSON.stringify(payload) };
  const invocation = { file: path.resolve(root, executable), args: [], env, timeoutMs: PROJECT_HOOK_TIMEOUT_MS };
  const { exit } = await invoke(engine, task, invocation, false);
  run.record({ type: 'hook-ran', task: task?.id, hook: event, exit });
}

function matches({ tags, taskIds }: Hook, task: Task): boolean {
  if (tags.length + taskIds.length === 0) return true;
  return taskIds.includes(task.id) || tags.some((tag) => task.tags.includes(tag));
}
