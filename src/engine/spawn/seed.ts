import { parse } from 'shell-quote';
import { readCommands } from '../../agents/parse-answer.js';
import type { Task } from '../../playbook/model.js';
import { replyOf } from '../converge/reply.js';
import { spawnCommand } from '../converge/spawn.js';
import type { Engine } from '../engine.js';

/** Carries out the `converge spawn` lines that a seed answered with, and returns what went wrong. No shell sees them. */
export async function applySeedAnswer(engine: Engine, task: Task, answer: string): Promise<string[]> {
  const problems: string[] = [];
  for (const line of readCommands(answer, task.body.kind === 'shell')) {
    const words = wordsOf(line);
    if (words?.[0] !== 'converge' || words[1] !== 'spawn') {
      problems.push(`${JSON.stringify(line)} is not a plain "converge spawn" command.`);
      continue;
    }
    const call = { engine, task, args: words.slice(2), cwd: engine.root, inherited: task.vars };
    const { code, stderr } = await replyOf(() => spawnCommand(call));
    if (code !== 0) problems.push(stderr.trim());
  }
  return problems;
}

/** Absent for a line with pipes, redirections or other operators. */
function wordsOf(line: string): string[] | undefined {
  try {
    const words = parse(line.replaceAll('\\\n', ' '), (name) => `$${name}`).flatMap((entry) => {
      if (typeof entry === 'string') return [entry];
      if ('comment' in entry) return [];
      return [entry.op === 'glob' ? entry.pattern : undefined];
    });
    return words.every((word) => word !== undefined) ? words : undefined;
  } catch {
    return undefined;
  }
}
