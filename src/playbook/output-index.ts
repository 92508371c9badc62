import { addTo } from '../support/collections.js';
import { covers, isGlob } from '../support/globs.js';
import type { Task } from './model.js';

interface Produced {
  task: Task;
  path: string;
}

/** Returns a function that finds the tasks whose outputs match an input. An index avoids comparing every pair. */
export function indexProducers(tasks: Iterable<Task>): (input: string) => Task[] {
  const at = new Map<string, Produced[]>();
  const below = new Map<string, Produced[]>();
  for (const task of tasks) {
    for (const { path } of task.outputs.filter((output) => !output.deleted)) {
      const prefixes = literalPrefixes(path);
      addTo(at, prefixes.pop() ?? '', { task, path });
      for (const prefix of prefixes) addTo(below, prefix, { task, path });
    }
  }

  return (input) => {
    const prefixes = literalPrefixes(input);
    const near = [...prefixes.flatMap((prefix) => at.get(prefix) ?? []), ...(below.get(prefixes.at(-1) ?? '') ?? [])];
    const matching = near.filter(({ path }) => covers(path, input) || covers(input, path));
    return [...new Set(matching.map(({ task }) => task))];
  };
}

/** `a/b/*.md` gives `''`, `a` and `a/b`. */
function literalPrefixes(pattern: string): string[] {
  const parts = pattern.split('/');
  const wild = parts.findIndex(isGlob);
  const literal = wild === -1 ? parts : parts.slice(0, wild);
  return ['', ...literal.map((_, index) => parts.slice(0, index + 1).join('/'))];
}
