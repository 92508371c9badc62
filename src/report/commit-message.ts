import type { TaskState } from '../core/journal/state.js';
import type { Playbook, Task } from '../playbook/model.js';
import { notesOf } from './closing-notes.js';

const LONGEST_SUBJECT = 100;
const TRAILER = /^Baton-Task: "(.*)"$/gm;
const BODY_WIDTH = 72;

/** The trailer names the task, so that the task can be reopened if its commit conflicts with a new base. */
export function commitMessage(
  { publishing }: Playbook,
  { id, title }: Task,
  at: number,
  state?: Readonly<TaskState>,
): string {
  const values = { taskId: id, taskTitle: title, hookId: 'git-commit', timestamp: new Date(at).toISOString() };
  const subject = publishing.commit ? fillTemplate(publishing.commit, values) : title === id ? id : `${id}: ${title}`;
  return [inertLine(subject), ...(state ? bodyOf(state) : []), trailerFor(id)].join('\n\n');
}

/** The paragraphs of a commit's body: what the agent said of the work of this turn. */
function bodyOf({ attempts, turnAt }: Readonly<TaskState>): string[] {
  const kept = attempts.filter(({ position, scored }) => position > turnAt && scored?.kept !== false);
  const { summary, assumptions } = notesOf(kept);
  const listed = assumptions.map((text) => `- ${wrap(text).join('\n  ')}`);
  return [
    ...summary.map((text) => wrap(text).join('\n')),
    ...(listed.length > 0 ? [['The agent assumed:', ...listed].join('\n')] : []),
  ];
}

/** Breaks inert text into lines. None reads as a trailer, as a comment, or as the dashes that end a message. */
function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of inertText(text).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < BODY_WIDTH - 2) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => line.replace(/^([\w-]+(?: CHANGES?)?)[ :]*:(?!\/\/)/, '$1,').replace(/^(?=#|---)/, ' '));
}

export function trailerFor(id: string): string {
  const escaped = id.replace(/[^\p{L}\p{N} _.-]|(?<=GH)-/giu, (character) => `%${character.codePointAt(0)};`);
  return `Baton-Task: "${escaped}"`;
}

export function taskOfCommit(message: string): string | undefined {
  return [...message.matchAll(TRAILER)]
    .at(-1)?.[1]
    ?.replace(/%(\d+);/g, (_, code: string) => String.fromCodePoint(Number(code)));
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
  return [...inertText(text)].slice(0, LONGEST_SUBJECT).join('').trim();
}

function inertText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\*+(?=NO_CI)|(?<=skip-checks) ?:[ :]*/gi, ' ')
    .replace(/\[\s*((?:skip|no|ci|actions)[ _-](?:ci|skip|actions))\s*\]/gi, '($1)')
    .replace(/(#|GH-|\/(?:issues|pull)\/)(?=\d)|(@)(?=\w)/gi, '$1$2 ');
}
