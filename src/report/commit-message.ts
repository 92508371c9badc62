import type { TaskState } from '../core/journal/state.js';
import type { Playbook, Task } from '../playbook/model.js';

const LONGEST_SUBJECT = 100;
const TRAILER = /^Baton-Task: "(.*)"$/m;

/** The trailer names the task, so that the task can be reopened if its commit conflicts with a new base. */
export function commitMessage(
  { publishing }: Playbook,
  { id, title }: Task,
  at: number,
  _state?: Readonly<TaskState>,
): string {
  const values = { taskId: id, taskTitle: title, hookId: 'git-commit', timestamp: new Date(at).toISOString() };
  const subject = publishing.commit ? fillTemplate(publishing.commit, values) : title === id ? id : `${id}: ${title}`;
  return `${inertLine(subject)}\n\n${trailerFor(id)}`;
}

export function trailerFor(id: string): string {
  const escaped = id.replace(/[^\p{L}\p{N} _.-]|(?<=GH)-/giu, (character) => `%${character.codePointAt(0)};`);
  return `Baton-Task: "${escaped}"`;
}

export function taskOfCommit(message: string): string | undefined {
  return TRAILER.exec(message)?.[1]?.replace(/%(\d+);/g, (_, code: string) => String.fromCodePoint(Number(code)));
}

export function fillTemplate(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (written, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? '') : written,
  );
}

/**
 * Makes text safe as a commit subject or a title. An agent may have written the text, so it must not skip CI, close an
 * issue or mention a person.
 */
export function inertLine(text: string): string {
  const inert = text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\[\s*((?:skip|no|ci|actions)[ _-](?:ci|skip|actions))\s*\]/gi, '($1)')
    .replace(/\*{3}(?=NO_CI)|(?<=skip-checks):/gi, '')
    .replace(/(#|GH-|\/(?:issues|pull)\/)(?=\d)|(@)(?=\w)/gi, '$1$2 ');
  return [...inert].slice(0, LONGEST_SUBJECT).join('').trim();
}
