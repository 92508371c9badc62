import type { Task } from '../../playbook/model.js';
import type { Ending, NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { isOutOfTime, isRepair, nextAction } from './decide-run-action.js';
import { joinsInOneTree } from './joins.js';
import type { Queue, Turn, Work } from './queue.js';
import { endHookOf } from './queue.js';
import { isReady, prerequisitesOf } from './ready.js';
import { repairs } from './repair.js';

/** The work of a whole run, for a loop that has all of it. It records the repairs and joins that a plan job would. */
export class RunQueue implements Queue {
  /** Set once there is nothing left to do but the last hook. */
  ending?: Ending;
  readonly #run: Run;
  readonly #workers: number;
  /** The tasks that may be ready. Following them from turn to turn spares a pass over the whole graph. */
  readonly #candidates = new Set<string>();
  readonly #running = new Set<string>();
  /** The tasks of the join that waits for running turns to end, and of the join that was last handed out. */
  #dueJoin: Task[] = [];
  #lastJoin: Task[] = [];
  /** The tasks whose checks failed in a slot, and have the last word in the run's own tree. */
  readonly #unfinished: Task[] = [];
  #hasStarted = false;
  #isRepairing = false;

  constructor(run: Run, workers: number) {
    this.#run = run;
    this.#workers = workers;
  }

  next(isIdle: boolean): Work | undefined {
    if (!this.#hasStarted) {
      this.#hasStarted = true;
      return { do: 'hook', event: 'project:start' };
    }
    if (this.ending) return undefined;
    if (this.#lastJoin.some(({ id }) => this.#run.stateOf(id).broken)) this.#candidates.clear();
    this.#lastJoin = [];

    for (;;) {
      const turn = this.#nextTurn(isIdle);
      if (turn || !isIdle) return turn;
      const unfinished = this.#unfinished.shift();
      if (unfinished) return { do: 'turn', task: unfinished, isAlone: true };
      const work = this.#takeJoin() ?? this.#decide();
      if (work || this.ending) return work;
    }
  }

  turnEnded(task: Task): void {
    const run = this.#run;
    this.#running.delete(task.id);
    if (run.stateOf(task.id).status === 'running') this.#unfinished.push(task);
    if (this.#isRepairing) return;
    const events = repairs(run, [task]);
    this.#record(events);
    for (const event of events) if (event.type === 'task-reopened') this.#candidates.add(event.task);
    for (const other of mayFollow(run, task)) this.#candidates.add(other.id);
  }

  #nextTurn(isIdle: boolean): Turn | undefined {
    const run = this.#run;
    if (this.#dueJoin.length > 0 || isOutOfTime(run) || run.state.stoppedBy) return undefined;
    for (const id of this.#candidates) {
      const task = this.#ifReady(id);
      if (!task) {
        this.#candidates.delete(id);
        continue;
      }
      // Rolling back a wave would undo the work of the tasks beside it.
      if (task.score && !isIdle) return undefined;
      this.#dueJoin = this.#openJoin(task);
      if (this.#dueJoin.length > 0) return undefined;

      this.#candidates.delete(id);
      this.#running.add(id);
      return {
        do: 'turn',
        task,
        isAlone: isIdle && (this.#workers === 1 || task.score !== undefined || !this.#hasReady()),
      };
    }
    return undefined;
  }

  /** A task whose work conflicted is left for `nextAction`, which has it repaired alone. */
  #ifReady(id: string): Task | undefined {
    const run = this.#run;
    const task = run.graph.byId.get(id);
    return task && !this.#running.has(id) && isReady(run, task) && !isRepair(run, task) ? task : undefined;
  }

  #hasReady(): boolean {
    for (const id of this.#candidates) if (this.#ifReady(id)) return true;
    return false;
  }

  /** Makes the checks of a task's prerequisites due, where they have not seen each other's work. Returns those that are due. */
  #openJoin(task: Task): Task[] {
    const run = this.#run;
    const prerequisites = prerequisitesOf(run, task);
    if (prerequisites.length < 2) return [];
    this.#record(joinsInOneTree(run, prerequisites));
    return prerequisites.filter(({ id }) => run.hasPassed(id) && run.stateOf(id).unseen !== undefined);
  }

  #takeJoin(): Work | undefined {
    this.#lastJoin = this.#dueJoin.filter(({ id }) => this.#run.hasPassed(id));
    this.#dueJoin = [];
    return this.#lastJoin.length > 0 ? { do: 'recheck', tasks: this.#lastJoin, occasion: 'join' } : undefined;
  }

  /** Looks at the whole run. Returns nothing if it has only found new candidates or joins. */
  #decide(): Work | undefined {
    const run = this.#run;
    this.#candidates.clear();
    this.#record(repairs(run));
    const next = nextAction(run);
    const looksDone = next.do === 'gate' || (next.do === 'end' && next.ending.status === 'passed');
    if (looksDone && this.#record(joinsInOneTree(run))) return undefined;
    this.#isRepairing = next.do === 'repair';

    switch (next.do) {
      case 'end': {
        this.ending = next.ending;
        const event = endHookOf(next.ending);
        return event && { do: 'hook', event };
      }
      case 'gate':
        return { do: 'gate', followsJoin: false };
      case 'repair':
        return next.tasks[0] && { do: 'turn', task: next.tasks[0], isAlone: true };
      case 'work':
        if (next.join.length > 0) return { do: 'recheck', tasks: next.join, occasion: 'join' };
        for (const { id } of next.tasks) this.#candidates.add(id);
        return undefined;
    }
  }

  #record(events: NewEvent[]): boolean {
    for (const event of events) this.#run.record(event);
    return events.length > 0;
  }
}

/** The tasks that a turn can have made ready. */
function mayFollow({ graph }: Run, task: Task): Task[] {
  const dependents = graph.dependentsOf(task).flatMap((dependent) => graph.familyOf(dependent));
  return [...graph.familyOf(task), ...dependents, ...graph.lineageOf(task).slice(1, 2)];
}
