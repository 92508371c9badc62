import { findTask } from '../../core/schedule/select.js';
import { inspect as inspectTask, renderInspection } from '../../report/inspect.js';
import { replay } from '../../report/replay.js';
import { UserError } from '../../support/errors.js';
import type { TaskOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { readRun } from './read-run.js';
import { showSteps } from './replay.js';

export async function inspect(options: TaskOptions, output: Output): Promise<number> {
  if (!options.task && !options.replay)
    throw new UserError('Name a task, or add --replay to step through the whole run.');
  const { run, events } = await readRun(options);
  if (options.replay) {
    const isWhole = !options.task || (options.task === run.playbook.name && !run.graph.has(options.task));
    await showSteps(replay(run.playbook, events, isWhole ? undefined : findTask(run.graph, options.task).id), output);
  } else {
    const inspection = inspectTask(run, findTask(run.graph, options.task));
    output.result(inspection, renderInspection(inspection, output.colors));
  }
  return EXIT.passed;
}
