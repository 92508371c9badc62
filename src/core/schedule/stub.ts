import type { Task } from '../../playbook/model.js';

/** The task as `run --stub` sees it: its stub for a body, no contract, and its review gate if it has one. */
export function asStub(task: Task): Task {
  const artifact = task.stub === undefined ? undefined : task.handoff?.artifact;
  return {
    ...task,
    body: task.stub === undefined ? { kind: 'none' } : { kind: 'shell', script: task.stub },
    inputs: [],
    outputs: artifact === undefined ? [] : [{ path: artifact, deleted: false }],
    checks: [],
    verify: undefined,
    score: undefined,
    loop: undefined,
    spawning: undefined,
    always: true,
  };
}
