import type { Task } from '../../playbook/model.js';
import { addTo, closure } from '../../support/collections.js';

/** The tasks of a run, static and spawned, with their dependency and parent edges. */
export class Graph {
  readonly #tasks = new Map<string, Task>();
  readonly #children = new Map<string, Task[]>();
  readonly #dependents = new Map<string, Task[]>();

  /** Whether any task declares a path deleted. */
  hasDeletions = false;

  constructor(tasks: Task[] = []) {
    for (const task of tasks) this.add(task);
  }

  get byId(): ReadonlyMap<string, Task> {
    return this.#tasks;
  }

  get tasks(): Task[] {
    return [...this.#tasks.values()];
  }

  add(task: Task): void {
    this.#tasks.set(task.id, task);
    this.hasDeletions ||= task.outputs.some(({ deleted }) => deleted);
    if (task.parent !== undefined) addTo(this.#children, task.parent, task);
    for (const need of task.needs) addTo(this.#dependents, need.id, task);
  }

  has(id: string): boolean {
    return this.#tasks.has(id);
  }

  get(id: string): Task {
    const task = this.#tasks.get(id);
    if (!task) throw new Error(`The graph has no task ${id}`);
    return task;
  }

  parentOf(task: Task): Task | undefined {
    return task.parent === undefined ? undefined : this.get(task.parent);
  }

  childrenOf(task: Task): Task[] {
    return this.#children.get(task.id) ?? [];
  }

  /** Leaves out a spawned task's edge to a task that an edit has since removed. */
  needsOf(task: Task): Task[] {
    return task.needs.flatMap((need) => this.#tasks.get(need.id) ?? []);
  }

  dependentsOf(task: Task): Task[] {
    return this.#dependents.get(task.id) ?? [];
  }

  /** The task, then its parent, and so on to the top. */
  lineageOf(task: Task): Task[] {
    const parent = this.parentOf(task);
    return parent ? [task, ...this.lineageOf(parent)] : [task];
  }

  /** The task and all below it, each parent before its children. */
  familyOf(task: Task): Task[] {
    return [task, ...this.childrenOf(task).flatMap((child) => this.familyOf(child))];
  }

  staticOrigin(task: Task): Task {
    return this.lineageOf(task).find((member) => !isSpawned(member)) ?? task;
  }

  /** Every task that waits, directly or not, for one of `tasks`: dependents, their descendants, and parents. */
  downstreamOf(tasks: Task[]): Set<Task> {
    const entered = new Set<Task>();
    return reach(tasks, (task) => {
      const dependents = this.dependentsOf(task).filter((dependent) => !entered.has(dependent));
      for (const dependent of dependents) entered.add(dependent);
      const parent = this.parentOf(task);
      return [...dependents.flatMap((dependent) => this.familyOf(dependent)), ...(parent ? [parent] : [])];
    });
  }

  /**
   * Every task that one of `tasks` waits for, directly or not. The search leaves out `known` tasks, and stops at them.
   */
  upstreamOf(tasks: Task[], known?: { has(task: Task): boolean }): Set<Task> {
    return reach(tasks, (task) => {
      const needs = this.lineageOf(task).flatMap((member) => this.needsOf(member));
      return [...needs, ...this.childrenOf(task)].filter((other) => !known?.has(other));
    });
  }
}

export function isSpawned(task: Task): boolean {
  return task.template !== undefined;
}

function reach(from: Task[], next: (task: Task) => Task[]): Set<Task> {
  return closure(from.flatMap(next), next);
}
