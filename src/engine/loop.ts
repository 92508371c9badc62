import type { Ending, NewEvent } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { joinInPlace } from '../core/schedule/joins.js';
import { isOutOfTime, nextAction } from '../core/schedule/next-action.js';
import { isReady, prerequisitesOf } from '../core/schedule/ready.js';
import { repairs } from '../core/schedule/repair.js';
import type { Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
import { recheck, runGate } from './recheck.js';
import { runProjectHook } from './task/hooks.js';
import { takeTurn } from './task/turn.js';

/** Takes a started run to its end in one working tree, with up to `workers` tasks at a time. */
export async function drive(engine: Engine, workers: number): Promise<Ending> {
  await runProjectHook(engine, 'project:start');
  const ending = await reachEnd(engine, workers);
  if (ending.status !== 'paused')
    await runProjectHook(engine, ending.status === 'passed' ? 'project:complete' : 'project:fail');
  return ending;
}

async function reachEnd(engine: Engine, workers: number): Promise<Ending> {
  const { run } = engine;
  for (;;) {
    engine.signal.throwIfAborted();
    recordAll(run, repairs(run));
    const next = nextAction(run);
    const looksDone = next.do === 'gate' || (next.do === 'end' && next.ending.status === 'passed');
    if (looksDone && recordAll(run, joinInPlace(run))) continue;

    if (next.do === 'end') return next.ending;
    if (next.do === 'gate') await runGate(engine);
    else if (next.do === 'repair') await workThrough(engine, next.tasks.slice(0, 1), 1, false);
    else if (next.join.length > 0) await recheck(engine, next.join, 'join');
    else await workThrough(engine, next.tasks, workers);
  }
}

/**
 * Gives turns to tasks, and to those that they make ready, until none is left or a join fails. A join waits for the tree to be
 * at rest.
 */
async function workThrough(engine: Engine, ready: Task[], workers: number, follows = true): Promise<void> {
  const { run } = engine;
  const queue = new Set(ready.map((task) => task.id));
  const slots = new Map<number, Promise<void>>();
  const errors: unknown[] = [];
  let joining: Task[] = [];
  let isScoring = false;

  const turn = async (task: Task, slot: number): Promise<void> => {
    try {
      await takeTurn({ ...engine, worker: `local-${slot}` }, task);
      await engine.afterTurn?.(engine, task);
      if (!follows) return;
      const reopened = repairs(run, [task]);
      recordAll(run, reopened);
      for (const event of reopened) if (event.type === 'task-reopened') queue.add(event.task);
      for (const other of mayFollow(run, task)) queue.add(other.id);
    } catch (error) {
      errors.push(error);
    } finally {
      slots.delete(slot);
    }
  };

  const mayStart = (): boolean =>
    slots.size < workers && joining.length === 0 && errors.length === 0 && !engine.signal.aborted && !isOutOfTime(run);

  const fillSlots = (): void => {
    for (const id of queue) {
      const task = run.graph.byId.get(id);
      // A rollback would undo the work of tasks beside it.
      if (!mayStart() || (slots.size > 0 && (isScoring || task?.score))) return;
      if (task && isReady(run, task)) {
        joining = follows ? openJoin(run, task) : [];
        if (joining.length > 0) return;
        isScoring = task.score !== undefined;
        let slot = 1;
        while (slots.has(slot)) slot += 1;
        slots.set(slot, turn(task, slot));
      }
      queue.delete(id);
    }
  };

  for (;;) {
    fillSlots();
    if (slots.size > 0) {
      await Promise.race(slots.values());
      continue;
    }
    if (errors.length > 0) throw errors[0];
    const due = joining.filter(({ id }) => run.hasPassed(id));
    if (due.length === 0 || !(await recheck(engine, due, 'join'))) return;
    joining = [];
  }
}

/** Makes the checks of what a task builds on due, where they have not seen each other's work. Gives the tasks that are due. */
function openJoin(run: Run, task: Task): Task[] {
  const prerequisites = prerequisitesOf(run, task);
  if (prerequisites.length < 2) return [];
  recordAll(run, joinInPlace(run, prerequisites));
  return prerequisites.filter(({ id }) => run.hasPassed(id) && run.stateOf(id).unseen !== undefined);
}

/** The tasks that a turn can have made ready. */
function mayFollow({ graph }: Run, task: Task): Task[] {
  const own = graph.familyOf(task);
  const dependents = graph.dependentsOf(task).flatMap((dependent) => graph.familyOf(dependent));
  return [...own, ...dependents, ...graph.lineageOf(task).slice(1, 2)];
}

function recordAll(run: Run, events: NewEvent[]): boolean {
  for (const event of events) run.record(event);
  return events.length > 0;
}
