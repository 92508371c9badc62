import type { Task } from '../playbook/model.js';
import { UserError } from '../support/errors.js';
import { hearOnce, misspeltTask, noteMisspeltTask, splitFirstWord } from './address-words.js';
import { requestChanges } from './request-changes.js';
import type { Run } from './run.js';
import { isAsking } from './schedule/questions.js';
import { matching } from './schedule/select.js';

/** What follows `/baton retry`, with who wrote it and when. */
export interface Retry {
  text: string;
  by?: string;
  on?: number;
}

/** Whether a retry has words for an agent. A single word is a task's name, unless it can only be an answer to a question. */
export function hasWords(run: Run, { text }: Retry): boolean {
  const { word, rest } = splitFirstWord(text);
  if (rest || !word) return text.trim() !== '';
  const isName = matching(run.graph, word).length > 0 || misspeltTask(run, word) !== undefined;
  return !isName && run.graph.tasks.some(({ id }) => isAsking(run.stateOf(id)));
}

/** Gives the words to the tasks that the first word names, or else to every task that has failed or asks. Returns those tasks. */
export function recordRetry(run: Run, retry: Retry): Task[] {
  const { text, by, on } = retry;
  return hearOnce(run, on === undefined ? undefined : retry, text, () => {
    const { word, rest } = splitFirstWord(text);
    const named = matching(run.graph, word);
    if (named.length > 0) return named.map((task) => requestChanges(run, task, { text: rest, by }));

    const stopped = run.graph.tasks.filter((task) => run.isSelected(task) && isStopped(run, task));
    if (stopped.length === 0) {
      const guess = misspeltTask(run, word);
      const wayOut = guess ? `Did you mean "${guess}"?` : 'Name a task, or ask for a follow-up with "/baton revise".';
      throw new UserError(`No task has failed or asks a question, and "${word}" names none. ${wayOut}`);
    }
    const receivers = stopped.map((task) => requestChanges(run, task, { text: text.trim(), by }));
    noteMisspeltTask(run, word, receivers);
    return receivers;
  });
}

/** A rejected task stays so until it is named. */
function isStopped(run: Run, { id }: Task): boolean {
  const state = run.stateOf(id);
  return isAsking(state) || (state.failure !== undefined && state.failure.reason !== 'rejected');
}
