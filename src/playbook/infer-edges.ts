import { addTo, groupBy } from '../support/collections.js';
import { type Dependency, OrderGraph } from './find-cycles.js';
import type { Edge, Task } from './model.js';
import { indexProducers } from './output-index.js';
import { byId } from './project-files.js';
import { References } from './task-references.js';

export interface LinkProblem {
  task: string;
  /** The entry of `depends_on` that caused the problem. */
  reference?: string;
  message: string;
  hint: string;
}

export interface Links {
  needs: Map<string, Edge[]>;
  /** Parents whose body must run before their children, because a child depends on the parent or reads its output. */
  bodyFirst: Set<string>;
  problems: LinkProblem[];
}

type Link = Dependency & Omit<Edge, 'id'>;

/** The edges between a playbook's static tasks, which are given in the author's order. */
export function linkStatic(tasks: Task[], workers: number | undefined): Links {
  const chains = (workers ?? 1) > 1 ? [] : [...groupBy(tasks, (task) => task.parent).values()];
  return new Linker(new Map(), tasks).link(chains);
}

/** The edges of the children that one body spawned, in the order it spawned them. */
export function linkChildren(
  existing: ReadonlyMap<string, Task>,
  children: Task[],
  workers: number | undefined,
): Links {
  const numbered = children.filter(({ id }) => /^\d/.test(id)).sort((a, b) => byId(a.id, b.id));
  const inOrder = workers === 1 && numbered.length < children.length ? children : numbered;
  return new Linker(existing, children).link((workers ?? 1) > 1 ? [] : [inOrder]);
}

class Linker {
  readonly #all: Map<string, Task>;
  readonly #added: Task[];
  readonly #bodyFirst = new Set<string>();
  readonly #problems: LinkProblem[] = [];

  constructor(existing: ReadonlyMap<string, Task>, added: Task[]) {
    this.#all = new Map([...existing, ...added.map((task) => [task.id, task] as const)]);
    this.#added = added;
  }

  link(chains: Task[][]): Links {
    const declared = this.#declared();
    const inferred = [...this.#byInput(), ...chains.flatMap(byOrder)];
    const needs = new Map<string, Edge[]>();
    const seen = new Set<string>();
    for (const { task, needs: id, reason, via } of this.#withoutCycles(declared, inferred)) {
      if (!seen.has(`${task}\0${id}`)) addTo(needs, task, { id, reason, via });
      seen.add(`${task}\0${id}`);
    }
    return { needs, bodyFirst: this.#bodyFirst, problems: this.#problems };
  }

  #declared(): Link[] {
    const references = new References(this.#all);
    return this.#added.flatMap((task) =>
      task.dependsOn.flatMap((reference) => {
        const found = references.resolve(reference, task);
        const at = { task: task.id, reference };
        if ('problem' in found) this.#problems.push({ ...at, message: found.problem, hint: found.hint });
        else if (found.tasks.includes(task) && !reference.startsWith('tag:')) {
          this.#problems.push({
            ...at,
            message: `There is a cycle: ${task.id} -> ${task.id}.`,
            hint: 'A task cannot depend on itself.',
          });
        }
        const others = 'tasks' in found ? found.tasks : [];
        return this.#links(task, others, 'declared', reference);
      }),
    );
  }

  /**
   * Edges from inputs to outputs. Those to earlier tasks come first, so they survive if two tasks read each other's
   * files.
   */
  #byInput(): Link[] {
    const readers = this.#added.filter((task) => task.inputs.length > 0);
    if (readers.length === 0) return [];
    const producersOf = indexProducers(this.#all.values());
    const positions = new Map([...this.#all.keys()].map((id, index) => [id, index]));
    const position = (id: string): number => positions.get(id) ?? 0;
    const known = new Map<string, Task[]>();

    const links = readers.flatMap((task) =>
      task.inputs.flatMap((input) => {
        const producers = known.get(input) ?? producersOf(input).sort((a, b) => position(a.id) - position(b.id));
        known.set(input, producers);
        const ownPlace = producers.indexOf(task);
        const editsIt = ownPlace !== -1 && task.outputs.some((output) => output.path === input);
        // Tasks that all read and write the same file form a chain: each waits only for the one before it.
        const sources = editsIt ? producers.slice(Math.max(0, ownPlace - 1), ownPlace) : producers;
        return this.#links(task, sources, 'input', input);
      }),
    );
    const isBackward = (link: Link): number => Number(position(link.needs) > position(link.task));
    return links.sort((a, b) => isBackward(a) - isBackward(b));
  }

  /** A task needs no edge to its own ancestor or descendant, because nesting already orders them. */
  #links(task: Task, others: Task[], reason: Edge['reason'], via: string): Link[] {
    return others.flatMap((other) => {
      if (this.#isBelow(task, other)) this.#bodyFirst.add(other.id);
      else if (other !== task && !this.#isBelow(other, task)) return { task: task.id, needs: other.id, reason, via };
      return [];
    });
  }

  #isBelow({ parent }: Task, other: Task): boolean {
    const above = parent === undefined ? undefined : this.#all.get(parent);
    return above !== undefined && (above === other || this.#isBelow(above, other));
  }

  /** A cycle of declared edges is an error. An inferred edge that would close a cycle is dropped. */
  #withoutCycles(declared: Link[], inferred: Link[]): Link[] {
    const all = [...declared, ...inferred];
    if (all.length === 0 || new OrderGraph(this.#all.values(), all).cycles().length === 0) return all;

    const order = new OrderGraph(this.#all.values(), declared);
    const cycles = order.cycles();
    for (const cycle of cycles) this.#reportCycle(cycle, declared);
    if (cycles.length > 0) return declared;

    const kept = [...declared];
    for (const link of inferred) {
      if (order.wouldCycle(link)) continue;
      order.add(link);
      kept.push(link);
    }
    return kept;
  }

  #reportCycle(cycle: string[], declared: Link[]): void {
    const members = new Set(cycle);
    const link = declared.find(({ task, needs }) => members.has(task) && members.has(needs));
    const start = Math.max(0, cycle.indexOf(link?.task ?? ''));
    const ids = [...cycle.slice(start), ...cycle.slice(0, start + 1)];
    const shown = ids.length > 30 ? [...ids.slice(0, 15), '...', ...ids.slice(-14)] : ids;
    const message = `There is a cycle: ${shown.join(' -> ')}.`;
    this.#problems.push({
      task: ids[0] ?? '',
      reference: link?.via,
      message,
      hint: 'Each waits for the next. Remove one of these edges.',
    });
  }
}

function byOrder(siblings: Task[]): Link[] {
  return siblings.flatMap((task, index) => {
    const before = siblings[index - 1];
    return before && task.dependsOn.length === 0 ? { task: task.id, needs: before.id, reason: 'order' as const } : [];
  });
}
