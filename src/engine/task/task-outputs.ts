import path from 'node:path';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';

/** The outputs of some tasks, from the top of the repository. */
export function outputsOf({ top, root }: Pick<Engine, 'top' | 'root'>, tasks: Task[]): string[] {
  return tasks.flatMap(({ outputs }) =>
    outputs.map((output) => path.relative(top, path.resolve(root, output.path)) || '.'),
  );
}

/** What is a task's work whoever writes it: its own outputs, and those of its ancestors. */
export function publishedOutputsOf(engine: Pick<Engine, 'top' | 'root' | 'run'>, task: Task): string[] {
  return outputsOf(engine, engine.run.graph.lineageOf(task));
}
