import type { Playbook, Task } from '../playbook/model.js';
import type { Budget, JournalEvent, NewEvent, RunRequest } from './journal/events.js';
import { apply, fold } from './journal/fold.js';
import { newTaskState, type RunState, type TaskState } from './journal/state.js';
import { followUpId } from './schedule/added-tasks.js';
import { fingerprintOf } from './schedule/fingerprint.js';
import { followUpTask } from './schedule/follow-up-task.js';
import { Graph, isSpawned } from './schedule/graph.js';
import { REPAIR_TASK, repairTask } from './schedule/repair-task.js';
import { isRevisedAfterCompletion } from './schedule/requests.js';
import { selectTasks } from './schedule/select.js';
import { renderChild } from './schedule/spawned.js';
import { asStub } from './schedule/stub.js';

export type Listener = (event: JournalEvent, origin: 'here' | 'elsewhere') => void;

const UNTOUCHED: Readonly<TaskState> = Object.freeze(newTaskState());

/** A playbook with the state of its journal, and the graph that the two make. Only recording an event changes it. */
export class Run {
  readonly playbook: Playbook;
  readonly state: RunState;
  /** Set in a work job, which may spend only its share of the budget. */
  ceiling?: Budget;
  /** Every event that is recorded here passes through this first. */
  scrub = (event: NewEvent): NewEvent => event;
  #graph = new Graph();
  #selected?: Set<string>;
  readonly #fingerprints = new WeakMap<Task, string>();
  readonly #listeners = new Set<Listener>();

  constructor(playbook: Playbook, events: Iterable<JournalEvent> = []) {
    this.playbook = playbook;
    this.state = fold(events);
    this.#buildGraph();
  }

  get graph(): Graph {
    return this.#graph;
  }

  get request(): RunRequest {
    return this.state.request ?? { playbook: this.playbook.name, vars: {}, select: [], stub: false };
  }

  stateOf(id: string): Readonly<TaskState> {
    return this.state.tasks.get(id) ?? UNTOUCHED;
  }

  hasPassed(id: string): boolean {
    return this.stateOf(id).status === 'passed';
  }

  /** Passed as it is defined now. A parent that runs again can give a child that has passed new vars. */
  isDone(task: Task): boolean {
    if (task.skip?.satisfies) return true;
    return (
      this.hasPassed(task.id) && (!isSpawned(task) || this.stateOf(task.id).fingerprint === this.fingerprint(task))
    );
  }

  /** A spawned task goes with the static task that it descends from. */
  isSelected(task: Task): boolean {
    if (task.skip) return false;
    return this.#selected === undefined || this.#selected.has(this.#graph.staticOrigin(task).id);
  }

  /** Whether the run covers all that the playbook has to do. */
  get isWhole(): boolean {
    return this.#graph.tasks.every((task) => task.skip || this.isSelected(task));
  }

  fingerprint(task: Task): string {
    const fingerprint = this.#fingerprints.get(task) ?? fingerprintOf(this.playbook, task, this.request.stub);
    this.#fingerprints.set(task, fingerprint);
    return fingerprint;
  }

  /** A listener is called after the event has been applied to the state. Returns a function that removes it. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  record(event: NewEvent): void {
    this.#take({ ...this.scrub(event), at: Date.now() }, 'here');
  }

  /** Takes in an event that was recorded elsewhere. */
  replay(event: JournalEvent): void {
    this.#take(event, 'elsewhere');
  }

  #take(event: JournalEvent, origin: Parameters<Listener>[1]): void {
    apply(this.state, event);
    if (['run-started', 'work-dropped', 'change-requested'].includes(event.type)) this.#buildGraph();
    if (event.type === 'task-reopened' && event.task === REPAIR_TASK) this.#addRepairTask();
    if (event.type === 'children-linked') {
      const linked = event.linked.map((child) => child.id);
      if (event.dropped.length > 0 || linked.some((id) => this.#graph.has(id))) this.#buildGraph();
      else this.#addChildren(linked);
    }
    for (const listener of this.#listeners) listener(event, origin);
  }

  #buildGraph(): void {
    const { stub, select } = this.request;
    const tasks = this.playbook.tasks.map((task) =>
      isRevisedAfterCompletion(this, task) ? { ...task, skip: undefined } : task,
    );
    this.#graph = new Graph(stub ? tasks.map(asStub) : tasks);
    if (!stub) this.#addChildren(this.state.spawned.keys());
    this.#selected = select.length > 0 ? selectTasks(this.#graph, select) : undefined;
    if (!stub) this.#addFollowUps();
    if (this.state.tasks.has(REPAIR_TASK)) this.#addRepairTask();
  }

  #addFollowUps(): void {
    for (let number = 1; number <= this.state.lastFollowUp; number++) {
      const id = followUpId(number);
      if (!this.state.tasks.has(id) || this.#graph.has(id)) continue;
      this.#graph.add(followUpTask(this, id));
      this.#selected?.add(id);
    }
  }

  /** The repair task is part of a run only where the playbook's own checks are. */
  #addRepairTask(): void {
    if (this.#graph.has(REPAIR_TASK) || this.request.stub || !this.isWhole) return;
    const task = repairTask(this.playbook, this.#graph.tasks);
    if (task.checks.length === 0) return;
    this.#graph.add(task);
    this.#selected?.add(task.id);
  }

  #addChildren(ids: Iterable<string>): void {
    for (const id of ids) {
      const child = this.state.spawned.get(id);
      // An edit may have removed the parent, or given the id to a static task.
      if (child?.needs && this.#graph.has(child.parent) && !this.#graph.has(id)) {
        this.#graph.add(renderChild(this.playbook, child));
      }
    }
  }
}
