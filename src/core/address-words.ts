import type { Task } from '../playbook/model.js';
import { References } from '../playbook/task-references.js';
import { nearest } from '../support/did-you-mean.js';
import { UserError } from '../support/errors.js';
import type { Run } from './run.js';
import { digest } from './schedule/fingerprint.js';

/** What the commands that come in comments share: finding the task in their first word, and hearing each once. */

const QUOTED_LENGTH = 80;

/** Splits off a first word, which people may put in backticks or follow with a colon or a comma. */
export function splitFirstWord(text: string): { word: string; rest: string } {
  const [, word = '', rest = ''] = /^`?([^\s`]*?)`?[:,]?(?:\s+(.*))?$/s.exec(text.trim()) ?? [];
  return { word, rest };
}

/** The id of the task that a word which names none is probably a misspelling of. */
export function misspeltTask(run: Run, word: string): string | undefined {
  const alike = [...run.graph.byId.keys()].filter(
    (id) => id.length > 2 && id[0]?.toLowerCase() === word[0]?.toLowerCase(),
  );
  const guess = word.length > 2 ? nearest(word, alike) : undefined;
  return guess === word ? undefined : guess;
}

/** Says where the words went, if their first word looks as if it were meant to send them elsewhere. */
export function noteMisspeltTask(run: Run, word: string, receivers: Task[]): void {
  const guess = misspeltTask(run, word);
  const found = new References(run.graph.byId).resolve(word);
  const ids = receivers.map(({ id }) => id).join(', ');
  if ('problem' in found && found.isAmbiguous) {
    run.record({ type: 'noted', note: `${found.problem} So the whole text went to ${ids}.` });
  } else if (guess !== undefined && guess !== ids) {
    const note = `"${word}" names no task, so the whole text went to ${ids}. Did you mean "${guess}"?`;
    run.record({ type: 'noted', note });
  }
}

/**
 * Acts on a comment or a review, unless the run has done so before. `delivery` tells it from all others. A refusal
 * quotes the `text` that was not used.
 */
export function hearOnce(run: Run, delivery: object | undefined, text: string, act: () => Task[]): Task[] {
  const key = delivery && digest(delivery);
  if (key !== undefined && run.state.heard.has(key)) return [];
  try {
    const tasks = act();
    if (key !== undefined) run.record({ type: 'review-heard', digest: key });
    return tasks;
  } catch (error) {
    if (!(error instanceof UserError) || !/\s/.test(text.trim())) throw error;
    throw new UserError(`${error.message} These words were not used: ${quote(text)}`);
  }
}

export function quote(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return `"${line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line}"`;
}
