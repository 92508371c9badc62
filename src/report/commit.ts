import type { Task } from '../playbook/model.js';

const LONGEST_SUBJECT = 100;

/** An agent may have written the title, so nothing in it may skip CI, close an issue or mention a person. */
export function commitMessage({ id, title }: Task): string {
  const subject = title === id ? id : `${id}: ${title}`;
  const inert = subject
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replace(/(#|GH-|\/(?:issues|pull)\/)(?=\d)|(@)(?=\w)/gi, '$1$2 ');
  return [...inert].slice(0, LONGEST_SUBJECT).join('').trim();
}
