import { WorkflowError } from '../errors.js';
import { limits } from '../limits.js';
import { evaluate, isMapping, type Scope, type Template } from './expressions.js';

export interface Concurrency {
  /** In lower case, since names that differ only in case are one group. */
  group: string;
  cancelInProgress: boolean;
  isQueued: boolean;
}

interface Entry {
  stop: AbortController;
  admit(): void;
}

/** `held` are the groups of the callers, which this one would wait for forever. */
export function readConcurrency(template: Template | undefined, scope: Scope, held: string[]): Concurrency | undefined {
  const value = evaluate(template ?? null, scope);
  const settings = isMapping(value) ? value : { group: value };
  const group = String(settings.group ?? '').toLowerCase();
  if (group === '') return undefined;
  if (held.includes(group)) throw new WorkflowError(`A deadlock was detected for concurrency group '${group}'`);
  const cancelInProgress = String(settings['cancel-in-progress']) === 'true';
  const isQueued = settings.queue === 'max';
  if (cancelInProgress && isQueued) throw new WorkflowError("'queue: max' cannot go with 'cancel-in-progress: true'");
  return { group, cancelInProgress, isQueued };
}

/** The groups that all runs and jobs of the repository share. The first entry of each is the one that runs. */
export class ConcurrencyGroups {
  readonly #groups = new Map<string, Set<Entry>>();

  /** Does the work when its turn comes. Returns undefined if `stop` is aborted first, as a newcomer may do. */
  async inTurn<Result>(
    concurrency: Concurrency | undefined,
    stop: AbortController,
    work: () => Promise<Result>,
  ): Promise<Result | undefined> {
    if (!concurrency) return work();
    if (stop.signal.aborted) return undefined;
    const entries = this.#groups.get(concurrency.group) ?? new Set();
    this.#groups.set(concurrency.group, entries);
    const entry: Entry = { stop, admit: () => {} };
    const turn = new Promise<void>((resolve) => {
      entry.admit = resolve;
      stop.signal.addEventListener('abort', () => resolve());
    });
    for (const loser of displacedBy(entry, concurrency, [...entries])) loser.stop.abort();
    if (entries.add(entry).size === 1) entry.admit();
    try {
      await turn;
      return stop.signal.aborted ? undefined : await work();
    } finally {
      entries.delete(entry);
      [...entries][0]?.admit();
    }
  }
}

function displacedBy(newcomer: Entry, { cancelInProgress, isQueued }: Concurrency, entries: Entry[]): Entry[] {
  if (cancelInProgress) return entries;
  const pending = entries.slice(1);
  if (!isQueued) return pending;
  return pending.length >= limits.queuedPerGroup ? [newcomer] : [];
}
