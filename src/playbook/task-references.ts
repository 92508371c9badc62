import { addTo } from '../support/collections.js';
import { didYouMean } from '../support/did-you-mean.js';
import { listSome } from '../support/text.js';
import type { Task } from './model.js';

export type Resolved = { tasks: Task[] } | { problem: string; hint: string; isAmbiguous?: boolean };

/** Each suggestion costs a pass over all names, so only the first unknown references get one. */
const MOST_SUGGESTIONS = 50;

/** Finds tasks by id, front matter id, name without the number, dotted path or `tag:`, in that order. */
export class References {
  readonly #tasks: ReadonlyMap<string, Task>;
  #byName?: Map<string, Task[]>;
  #suggestions = 0;

  constructor(tasks: ReadonlyMap<string, Task>) {
    this.#tasks = tasks;
  }

  /** Where a name fits several tasks, a sibling of `from` is the one that is meant. */
  resolve(written: string, from?: Task): Resolved {
    const reference = written.normalize('NFC');
    if (reference.startsWith('tag:')) {
      const tasks = this.#named(`tag:${reference.slice(4).trim()}`);
      return tasks.length > 0 ? { tasks } : this.#unknown(reference, `No task has the tag in "${reference}".`);
    }

    const direct = this.#candidates(reference, from);
    const found = direct.length > 0 ? direct : this.#byPath(reference.split(/\/tasks\/|[./]/));
    const siblings = found.filter((task) => from && task.parent === from.parent);
    const tasks = siblings.length > 0 ? siblings : found;
    if (tasks.length === 1) return { tasks };
    if (tasks.length === 0) return this.#unknown(reference, `There is no task "${reference}".`);
    return {
      problem: `"${reference}" could be any of ${listSome(tasks.map(({ id }) => id))}.`,
      hint: 'Use the full id.',
      isAmbiguous: true,
    };
  }

  #candidates(name: string, from?: Task): Task[] {
    const exact = this.#tasks.get(name);
    if (exact) return [exact];
    const others = (kind: string): Task[] => this.#named(`${kind}:${name}`).filter((task) => task !== from);
    return others('alias').length > 0 ? others('alias') : others('short');
  }

  #byPath(names: string[]): Task[] {
    const fitting = (name: string): Task[] =>
      ['id', 'alias', 'short'].flatMap((kind) => this.#named(`${kind}:${name}`));
    const [first = '', ...rest] = names;
    let reached = new Set(rest.length > 0 ? fitting(first) : []);
    for (const name of rest) {
      const parents = new Set([...reached].map((task) => task.id));
      reached = new Set(fitting(name).filter((task) => parents.has(task.parent ?? '')));
    }
    return [...reached];
  }

  #named(key: string): Task[] {
    this.#byName ??= indexByName(this.#tasks.values());
    return this.#byName.get(key) ?? [];
  }

  #unknown(reference: string, problem: string): Resolved {
    const keys = this.#suggestions++ < MOST_SUGGESTIONS ? [...(this.#byName?.keys() ?? [])] : [];
    const names = keys.filter((key) => key.startsWith('tag:') === reference.startsWith('tag:'));
    const guess = didYouMean(
      reference,
      names.map((key) => key.replace(/^(?:id|alias|short):/, '')),
      '',
    );
    return { problem, hint: guess || `The tasks are: ${listSome([...this.#tasks.keys()], 10)}.` };
  }
}

function indexByName(tasks: Iterable<Task>): Map<string, Task[]> {
  const index = new Map<string, Task[]>();
  for (const task of tasks) {
    const { id, alias = id, tags } = task;
    const keys = [
      `id:${id}`,
      `alias:${alias}`,
      `short:${id.replace(/^\d+[a-z]?[-_. ]+/, '')}`,
      ...tags.map((tag) => `tag:${tag}`),
    ];
    for (const key of new Set(keys)) addTo(index, key.normalize('NFC'), task);
  }
  return index;
}
