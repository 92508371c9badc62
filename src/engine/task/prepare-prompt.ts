import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { paragraphs } from '../../agents/prompt-format.js';
import { planPrompt, workPrompt } from '../../agents/task-prompts.js';
import { succeeded } from '../../core/journal/evidence.js';
import { execFolder } from '../../core/run-names.js';
import type { Task } from '../../playbook/model.js';
import { globPattern } from '../../support/globs.js';
import { clip } from '../../support/text.js';
import type { Engine, PromptAddition } from '../engine.js';
import { withProjectDir } from '../process/shell.js';
import type { TaskAgent } from './call-agent.js';

const PLAN_LIMIT = 20_000;

/** Has the agent make the task's plan, once for each definition. Without one, the work goes ahead all the same. */
export async function makePlan(engine: Engine, task: Task, agent: TaskAgent, materials: string[]): Promise<void> {
  const { run, root } = engine;
  if (!task.plan || run.stateOf(task.id).plan?.fingerprint === run.fingerprint(task)) return;
  const { exit, answer, problem } = await agent.ask('plan', withProjectDir(engine, planPrompt(run, task, materials)));
  if (problem || !succeeded(exit) || !answer.trim()) return;
  run.record({
    type: 'planned',
    task: task.id,
    fingerprint: run.fingerprint(task),
    plan: clip(answer.trim(), PLAN_LIMIT),
  });
  const folder = path.join(root, execFolder(run.playbook, task.id));
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, path.basename(task.plan.output)), answer);
}

export function promptFor(
  engine: Engine,
  task: Task,
  { feedback, materials, additions }: { feedback: string; materials: string[]; additions: PromptAddition[] },
): string {
  const { run, policy, candidate } = engine;
  return withProjectDir(
    engine,
    workPrompt(run, task, {
      feedback,
      materials,
      candidate,
      protect: policy.protect,
      knowledge: paragraphs(additions.map(({ text }) => text)),
    }),
  );
}

/** Copies the task's materials from beside its file into the attempt's folder, and returns their paths from the root. */
export function copyMaterials({ root }: Engine, task: Task, attemptFolder: string): string[] {
  if (task.materials.length === 0) return [];
  const cwd = path.join(root, path.dirname(task.location.file));
  return globSync(task.materials.map(globPattern), { cwd, dot: true })
    .sort()
    .map((file) => {
      const copy = path.join(attemptFolder, file.replace(/^(?:\.\.\/)+/, ''));
      fs.cpSync(path.join(cwd, file), copy, { dereference: true });
      return path.relative(root, copy);
    });
}
