import { createHash } from 'node:crypto';
import type { Playbook, Task } from '../../playbook/model.js';

/**
 * A digest of all that decides what a task does and what proves it. Its title, edges, model and time limits are left
 * out: changing those does not make finished work wrong.
 *
 * Journals hold these digests. A change to what goes in makes every stored task run again.
 */
export function fingerprintOf(playbook: Playbook, task: Task, stub: boolean): string {
  const { plan, materials } = task;
  const { body, inputs, outputs, vars, skills, loop, spawning, handoff, gateway } = task;
  const checks = task.checks.filter((check) => !check.isAdded).map((check) => check.cmd);
  const support = playbook.supportDigests.get(task.template ?? task.id);
  return digest({
    body,
    inputs,
    outputs,
    checks,
    vars,
    skills,
    loop,
    spawning,
    handoff,
    gateway,
    plan,
    materials,
    support,
    criteria: task.verify?.criteria,
    rubrics: task.verify?.rubrics,
    score: task.score && [task.score.cmd, task.score.direction, task.score.target],
    stub,
  });
}

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value, withSortedKeys)).digest('hex').slice(0, 32);
}

function withSortedKeys(key: string, value: unknown): unknown {
  // `at` is a check's line in its file. Moving a check must not change the fingerprint.
  if (key === 'at' && typeof value === 'object') return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
