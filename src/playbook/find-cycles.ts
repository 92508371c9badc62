import { addTo, closure } from '../support/collections.js';
import type { Task } from './model.js';

/** `<id` is a task's start, and `>id` is its end. */
type Moment = `${'<' | '>'}${string}`;

export interface Dependency {
  task: string;
  needs: string;
}

/** The order in which tasks start and end. A child starts after its parent starts, and ends before its parent ends. */
export class OrderGraph {
  readonly #after = new Map<Moment, Moment[]>();

  constructor(tasks: Iterable<Task>, dependencies: Dependency[]) {
    for (const { id, parent, needs } of tasks) {
      addTo(this.#after, `<${id}`, `>${id}`);
      for (const need of needs) this.add({ task: id, needs: need.id });
      if (parent === undefined) continue;
      addTo(this.#after, `<${parent}`, `<${id}`);
      addTo(this.#after, `>${id}`, `>${parent}`);
    }
    for (const dependency of dependencies) this.add(dependency);
  }

  add({ task, needs }: Dependency): void {
    addTo(this.#after, `>${needs}`, `<${task}`);
  }

  wouldCycle({ task, needs }: Dependency): boolean {
    return closure<Moment>([`<${task}`], (moment) => this.#after.get(moment) ?? []).has(`>${needs}`);
  }

  /** Cycles that share no task, each as ids in which every task waits for the next, and the last for the first. */
  cycles(): string[][] {
    const cycles: string[][] = [];
    const done = new Set<Moment>();
    const reported = new Set<string>();
    // The search keeps its own stack, since a chain can be longer than the call stack is deep.
    for (const start of this.#after.keys()) {
      const trail = done.has(start) ? [] : [{ moment: start, next: 0 }];
      const onTrail = new Map([[start, 0]]);
      for (let top = trail.at(-1); top; top = trail.at(-1)) {
        const moment = this.#after.get(top.moment)?.[top.next++];
        if (moment === undefined) {
          done.add(top.moment);
          onTrail.delete(top.moment);
          trail.pop();
        } else if (!onTrail.has(moment) && !done.has(moment)) {
          onTrail.set(moment, trail.length);
          trail.push({ moment, next: 0 });
        } else if (onTrail.has(moment) && !reported.has(moment.slice(1))) {
          const ids = [...new Set(trail.slice(onTrail.get(moment)).map((step) => step.moment.slice(1)))];
          if (!ids.some((id) => reported.has(id))) cycles.push([...ids.slice(0, 1), ...ids.slice(1).reverse()]);
          for (const id of ids) reported.add(id);
        }
      }
    }
    return cycles;
  }
}
