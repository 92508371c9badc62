import { Graph } from '../../core/schedule/graph.js';
import { levelsOf } from '../../core/schedule/levels.js';
import { cannotFail } from '../../playbook/cannot-fail.js';
import type { Diagnostic } from '../../playbook/diagnostics.js';
import type { Location, Playbook, Task } from '../../playbook/model.js';
import { indexProducers } from '../../playbook/output-index.js';
import { hasPlaceholder } from '../../playbook/placeholders.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { groupBy } from '../../support/collections.js';
import { isGlob } from '../../support/globs.js';

/**
 * Warns where a playbook could pass without its work being done, or where its tasks could conflict. `exists` tests a
 * path or glob.
 */
export function lintPlaybook(playbook: Playbook, exists: (pattern: string) => boolean): Diagnostic[] {
  const files = new ProjectFiles(playbook.project.root);
  const { findings } = files;
  const lineOf = ({ location: { file } }: Task, text: string): Location => ({
    file,
    line:
      ((files.isFile(file) && files.text(file)) || '').split('\n').findIndex((line) => line.includes(text)) + 1 || 1,
  });
  const tasks = [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)].filter(
    ({ skip }) => !skip,
  );

  for (const task of tasks) {
    const { id, outputs, checks, verify, score, handoff, loop } = task;
    const [output] = outputs.filter(({ deleted }) => !deleted);
    if (output && checks.length === 0 && !verify && !score && !handoff && !loop)
      findings.warn(
        lineOf(task, 'outputs'),
        `${id} has no check, so an empty or wrong ${output.path} would pass.`,
        'Add a check on what it holds.',
      );
  }

  for (const { id, cmd, at } of [playbook, ...playbook.goals, ...tasks].flatMap(({ checks }) => checks)) {
    if (at && cannotFail(cmd))
      findings.warn(
        at,
        `The check ${id} cannot fail: it ends in a command that always exits 0.`,
        'End it with one that tests the work.',
      );
  }

  // What a spawned task outputs is known only when it is spawned.
  const asGlobs = (task: Task): Task => ({
    ...task,
    outputs: task.outputs.map((output) => ({ ...output, path: output.path.replace(/\{\{\w+\}\}/g, '*') })),
  });
  const producersOf = indexProducers(tasks.map(asGlobs));
  const isMade = (input: string, reader: Task): boolean => producersOf(input).some(({ id }) => id !== reader.id);
  for (const task of playbook.tasks) {
    for (const input of task.inputs.filter((each) => !hasPlaceholder(each) && !exists(each) && !isMade(each, task)))
      findings.warn(
        lineOf(task, input),
        `The input ${input} is not there, and no task outputs it.`,
        'Create it, or list it under the outputs of the task that does.',
      );
  }

  for (const [task, other, path] of sharedOutputsOf(playbook))
    findings.warn(
      lineOf(task, path),
      `${other.id} and ${task.id} both output ${path}, and may run at the same time.`,
      'Make one depend on the other.',
    );
  return findings.all;
}

function sharedOutputsOf({ tasks }: Playbook): [Task, Task, string][] {
  const graph = new Graph(tasks);
  const declared = levelsOf(graph)
    .flat()
    .flatMap((task) => task.outputs.filter(({ path }) => !isGlob(path)).map(({ path }) => ({ task, path })));
  const isOrdered = (later: Task, earlier: Task): boolean =>
    later.needs.some(({ id }) => id === earlier.id) ||
    graph.lineageOf(later).includes(earlier) ||
    graph.upstreamOf([later]).has(earlier);
  // The tasks are in level order, so it is enough to compare each with the previous task that outputs the path.
  return [...groupBy(declared, ({ path }) => path).values()].flatMap((same) =>
    same.flatMap(({ task, path }, index): [Task, Task, string][] => {
      const before = same[index - 1]?.task;
      return before && !isOrdered(task, before) ? [[task, before, path]] : [];
    }),
  );
}
