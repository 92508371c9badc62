import type { Playbook, Task, Template } from '../../playbook/model.js';
import { withMustRunOnce } from '../../playbook/must-run-once.js';
import { childVars, parseTemplate, renderTask } from '../../playbook/template.js';
import { mergeVars } from '../../playbook/vars.js';
import type { Spawn } from '../journal/events.js';
import type { RunState, SpawnedChild } from '../journal/state.js';
import { execFolder } from '../run-names.js';

/** The task that a recorded spawn stands for. */
export function renderChild(playbook: Playbook, { request, parent, needs = [] }: SpawnedChild): Task {
  const template = templateOf(playbook, request) ?? missingTemplate(request.template);
  const vars = mergeVars(playbook.vars, varsOf(playbook, template, request).vars);
  const task = withMustRunOnce(playbook, renderTask(template, { id: request.id, parent, vars }));
  return { ...task, dependsOn: [...task.dependsOn, ...request.after], needs };
}

export function varsOf(playbook: Playbook, template: Template, request: Spawn): ReturnType<typeof childVars> {
  const { id, vars: explicit, wave } = request;
  const inherited = mergeVars(playbook.vars, request.inherited);
  return childVars(template, { explicit, inherited, wave, execDir: execFolder(playbook, id) });
}

function templateOf(playbook: Playbook, { template, source }: Spawn): Template | undefined {
  return source ? parseTemplate(source.text, template, source.params).template : playbook.templates.get(template);
}

/**
 * Stands in for a template that has been deleted. Its input is the missing file, so the child is blocked and names that
 * file.
 */
function missingTemplate(file: string): Template {
  const { template } = parseTemplate(`---\ninputs: [${JSON.stringify(file)}]\n---\nThe template is gone.`, file);
  if (!template) throw new Error(`Cannot stand in for the template ${file}`);
  return template;
}

/** Whether a child was asked for by an attempt whose files were never merged, so that it has nothing to build on. */
export function isFromDiscardedAttempt({ tasks }: RunState, { parent, askedIn }: SpawnedChild): boolean {
  return tasks.get(parent)?.attempts[askedIn - 1]?.isDiscarded === true;
}
