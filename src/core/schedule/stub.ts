import type { Task } from '../../playbook/model.js';

/** The task as `run --stub` runs it: the stub is its body, it has no checks, and it keeps its review. */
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
