import pLimit from 'p-limit';
import { involvesAgent } from '../core/schedule/agent-involvement.js';
import type { Queue, Turn, Work } from '../core/schedule/queue.js';
import type { Engine } from './engine.js';
import type { GateTree } from './gate/gate-tree.js';
import { recheck } from './gate/recheck.js';
import { newTries } from './gate/rerun-flakes.js';
import { runGate } from './gate/run-gate.js';
import { Slots } from './slots.js';
import type { TurnStore } from './stores/turn-store.js';
import { NO_STORE } from './stores/turn-store.js';
import { runProjectHook } from './task/hooks.js';
import { takeTurn } from './task/take-turn.js';

export interface LoopOptions {
  queue: Queue;
  store: TurnStore;
  /** How many turns may run at once. */
  workers: number;
  /** Called when the gate is about to run. */
  gateTree(): Promise<GateTree>;
}

/**
 * The one loop of every way of running. It starts what the queue hands out, and merges each turn's changes as they come.
 * After an error or a cancellation it starts nothing more, waits for the turns that are running, and throws.
 */
export async function runLoop(engine: Engine, { queue, store, workers, gateTree }: LoopOptions): Promise<void> {
  const slots = new Slots(engine);
  const oneAtATime = pLimit(1);
  const running = new Map<number, Promise<void>>();
  const errors: unknown[] = [];
  let isExclusive = false;
  let joinResults = newTries();

  const runTurn = async (turn: Turn, worker: number): Promise<void> => {
    const { task } = turn;
    // An agent never shares a tree with another writer. Scripts may, unless each turn must become a commit of its own.
    const needsSlot = !turn.isAlone && (involvesAgent(engine.run, task) || engine.job !== undefined);
    const [{ inputsAreUntouched }, slot] = await oneAtATime(
      async () => [await store.beforeTurn(turn), needsSlot ? await slots.open(task) : undefined] as const,
    );
    const own: Engine = {
      ...engine,
      ...slot?.tree,
      slot,
      isStored: store !== NO_STORE,
      worker: engine.job ?? `local-${worker}`,
    };
    engine.turns.set(task.id, own);
    try {
      const outcome = await takeTurn(own, task, inputsAreUntouched).catch(async (error) => {
        // What an agent had done when it was stopped is kept, as it would be in the tree itself.
        if (slot) await oneAtATime(() => slots.endTurn(slot, 'interrupted'));
        throw error;
      });
      await oneAtATime(async () => {
        const ending = slot ? await slots.endTurn(slot, outcome) : outcome;
        if (ending) engine.run.record(ending);
        queue.turnEnded(task, (await store.afterTurn(turn)).hasChangedTree);
      });
    } finally {
      engine.turns.delete(task.id);
      slot?.remove();
    }
  };

  const start = (turn: Turn): void => {
    let worker = 1;
    while (running.has(worker)) worker += 1;
    isExclusive = turn.isAlone;
    const ended = runTurn(turn, worker).catch((error) => void errors.push(error));
    running.set(
      worker,
      ended.finally(() => running.delete(worker)),
    );
  };

  const runChecks = async (work: Exclude<Work, Turn>): Promise<unknown> => {
    if (work.do === 'hook') return runProjectHook(engine, work.event);
    if (work.do === 'gate') return runGate(engine, await gateTree(), work.followsJoin ? joinResults : undefined);
    joinResults = newTries();
    return recheck(engine, work.tasks, work.occasion, joinResults);
  };

  for (;;) {
    const isIdle = running.size === 0;
    const isStopping = errors.length > 0 || engine.signal.aborted;
    const hasRoom = isIdle || (running.size < workers && !isExclusive);
    const work = hasRoom && !isStopping ? queue.next(isIdle) : undefined;

    if (work?.do === 'turn') start(work);
    else if (work) await store.aroundChecks(() => runChecks(work), work.do);
    else if (!isIdle) await Promise.race(running.values());
    else break;
  }
  slots.close();
  if (errors.length > 0) throw errors[0];
  engine.signal.throwIfAborted();
}
