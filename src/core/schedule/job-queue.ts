import type { Task } from '../../playbook/model.js';
import type { Job } from '../journal/events.js';
import type { Run } from '../run.js';
import { isOutOfTime, nextAction } from './decide-run-action.js';
import { takesAnotherLane } from './matrix.js';
import type { Queue, Work } from './queue.js';
import { isReady } from './ready.js';
import { hasContract, usesAgent } from './task-traits.js';

export interface JobClock {
  /** The job's time limit, and how much of it has gone. */
  limitMs: number;
  elapsedMs(): number;
}

/** No task starts in the last tenth of the job's time. */
const USABLE_SHARE = 0.9;

/** One job's share of a round: its hooks, its join, its lanes, and the gate if it may run that. */
export class JobQueue implements Queue {
  readonly #run: Run;
  readonly #job: Job;
  readonly #clock: JobClock;
  /** How many lanes are followed at once. */
  readonly #slots: number;
  readonly #running = new Set<string>();
  readonly #work = this.#allWork();
  #turns = 0;
  /** How many turns have changed the job's tree. */
  #changes = 0;

  constructor(run: Run, job: Job, clock: JobClock, slots = 1) {
    this.#slots = Math.min(slots, job.lanes.length);
    this.#run = run;
    this.#job = job;
    this.#clock = clock;
  }

  next(): Work | undefined {
    return this.#work.next().value;
  }

  turnEnded({ id }: Task, hasChangedTree: boolean): void {
    this.#running.delete(id);
    this.#turns += 1;
    if (hasChangedTree) this.#changes += 1;
  }

  /** Yields `undefined` while it waits for a turn to end. */
  *#allWork(): Generator<Work | undefined, undefined> {
    const [run, job] = [this.#run, this.#job];
    for (const event of job.hooks) yield { do: 'hook', event };
    if (job.join.length > 0) yield { do: 'recheck', tasks: job.join.map((id) => run.graph.get(id)), occasion: 'join' };
    if (job.join.some((id) => run.stateOf(id).broken)) return;

    yield* this.#allLanes();
    if (job.gate && nextAction(run).do === 'gate') yield { do: 'gate', followsJoin: this.#turns === 0 };
  }

  *#allLanes(): Generator<Work | undefined> {
    const waiting = this.#job.lanes.map((ids, index) => this.#followLane(index, ids));
    let active = waiting.splice(0, this.#slots);
    while (active.length > 0) {
      let isWaiting = true;
      for (const lane of active) {
        const { value, done } = lane.next();
        isWaiting &&= !value && !done;
        if (value) yield value;
        if (!done) continue;
        const next = takesAnotherLane(this.#run, this.#clock.elapsedMs()) ? waiting.splice(0, 1) : [];
        active = [...active.filter((other) => other !== lane), ...next];
      }
      if (isWaiting) yield undefined;
    }
  }

  *#followLane(lane: number, ids: string[]): Generator<Work | undefined> {
    const [run, job] = [this.#run, this.#job];
    const open = new Set(ids);
    const changesSeen = new Map<Task, number>();

    for (let task = this.#nextIn(open); task; task = this.#nextIn(open)) {
      this.#running.add(task.id);
      yield { do: 'turn', task, isAlone: this.#slots === 1, lane };
      while (this.#running.has(task.id)) yield undefined;
      // A task that is pending after its turn has had a conflict, and is left for the next round.
      if (job.candidate !== undefined || run.stateOf(task.id).status === 'pending') return;
      if (run.hasPassed(task.id)) {
        changesSeen.set(task, this.#changes);
        open.delete(task.id);
      }
      for (const id of run.request.perJob === 'auto' ? run.stateOf(task.id).children : []) {
        if (run.graph.has(id) && run.stateOf(id).fingerprint === undefined) open.add(id);
      }
    }

    // A join is coming. Checks that the lane's own later tasks undid can be told apart only now.
    const isOnlyLane = job.lanes.length === 1 && run.state.openRound?.jobs.length === 1;
    const builtOn = [...changesSeen].filter(([task, seen]) => hasContract(task) && seen < this.#changes);
    // With slots, the tree also holds other lanes' work, so a failure would prove nothing.
    if (!isOnlyLane && this.#slots === 1 && builtOn.length > 0)
      yield { do: 'recheck', tasks: builtOn.map(([task]) => task), occasion: 'lane' };
  }

  /** The one task of the lane that is ready. Where several are, they become the next round's matrix. */
  #nextIn(open: Set<string>): Task | undefined {
    const run = this.#run;
    const isLate = this.#clock.elapsedMs() > this.#clock.limitMs * USABLE_SHARE || isOutOfTime(run);
    if ((isLate && this.#turns > 0) || run.state.stoppedBy) return undefined;
    const [task, ...others] = [...open]
      .flatMap((id) => run.graph.byId.get(id) ?? [])
      .filter((each) => isReady(run, each));
    if (!task || others.length > 0) return undefined;
    // Candidates need jobs of their own.
    if (this.#turns > 0 && (task.score?.candidates ?? 1) > 1) return undefined;
    // The plan must know that an agent ran in the round, or the gate would trust this job's checks.
    return run.state.openRound?.agents || !usesAgent(task) ? task : undefined;
  }
}
