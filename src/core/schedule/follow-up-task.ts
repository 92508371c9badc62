import { agentTask } from '../../playbook/agent-task.js';
import type { Check, Task } from '../../playbook/model.js';
import type { RunView } from '../run-view.js';
import { isAddedTask } from './added-tasks.js';
import { isStillRequired } from './final-outputs.js';
import { playbookChecks } from './repair-task.js';

const PROMPT =
  'The other tasks of this playbook are done, and a reviewer has read the result. Make the changes that the reviewer asks for, and no others. Every check must still pass.';
const TITLE_LENGTH = 60;

/**
 * The task that a run gains when a person asks for changes and names no task. It follows every task that the graph has
 * so far, has the agent of the last one, and may change nothing that any of them protects.
 */
export function followUpTask(run: RunView, id: string): Task {
  const { playbook, graph } = run;
  const { ai = [], allowedTools } = graph.tasks.findLast(({ body }) => body.kind === 'agent') ?? {};
  const checks = checksToKeep(run);
  return agentTask({
    id,
    title: titleOf(run.stateOf(id).requests[0]?.text ?? ''),
    location: { file: playbook.file, line: 1 },
    body: { kind: 'agent', prompt: PROMPT },
    needs: graph.tasks
      .filter((task) => !task.parent && run.isSelected(task))
      .map((task) => ({ id: task.id, reason: 'order' })),
    // As added checks they are not in the fingerprint, so a new check of another task does not have this one paid for again.
    checks: checks.map((check) => ({ ...check, isAdded: true })),
    vars: playbook.vars,
    protect: [...new Set(graph.tasks.flatMap(({ protect }) => protect))],
    ai,
    allowedTools,
    // The gate runs the checks of every other task that is not skipped.
    final: checks.some(({ owner }) => owner !== undefined && graph.get(owner).skip !== undefined),
  });
}

function titleOf(text: string): string {
  const [line = ''] = text.trim().split('\n');
  const characters = [...line.trim()];
  return `Follow-up: ${characters.slice(0, TITLE_LENGTH).join('')}${characters.length > TITLE_LENGTH ? '…' : ''}`;
}

/** The checks of the playbook and of its tasks, each command once unless it depends on its task. */
function checksToKeep(run: RunView): Check[] {
  const isRequired = isStillRequired(run);
  const ofTasks = run.graph.tasks
    .filter((task) => !isAddedTask(task.id) && isRequired(task))
    .flatMap((task) =>
      checksOf(run, task).map((check) => ({ ...check, id: `${task.id}/${check.id}`, owner: task.id })),
    );

  const byCommand = new Map<string, Check>();
  for (const check of [...(run.isWhole ? playbookChecks(run.playbook) : []), ...ofTasks]) {
    const { vars } = check.owner === undefined ? run.playbook : run.graph.get(check.owner);
    const key = JSON.stringify([check.cmd, vars, /CONVERGE_|BATON_|scripts\//.test(check.cmd) && check.owner]);
    if (!byCommand.has(key)) byCommand.set(key, check);
  }
  return [...byCommand.values()];
}

function checksOf(run: RunView, task: Task): Check[] {
  const { isMerged, superseded, passedAt } = run.stateOf(task.id);
  if (superseded || (!run.isSelected(task) && !task.skip?.satisfies)) return [];
  // People may have undone merged work, which must not come back. A check that no spec states is the project's, and stays.
  const isPeoples = isMerged || (task.skip !== undefined && passedAt === 0);
  return isPeoples ? task.checks.filter(({ at }) => task.spec && at === undefined) : task.checks;
}
