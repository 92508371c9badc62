import path from 'node:path';
import { isKept } from '../core/job-result.js';
import { type Job, type Trees, type WorkEvent, workEvent } from '../core/journal/events.js';
import { takesAnotherLane } from '../core/schedule/matrix.js';
import { isOutOfTime, nextAction } from '../core/schedule/next-action.js';
import { isReady } from '../core/schedule/ready.js';
import { readsAny, readsOf } from '../core/schedule/task-inputs.js';
import { hasContract, usesAgent } from '../core/schedule/task-traits.js';
import type { Task } from '../playbook/model.js';
import type { Git } from '../workspace/git/git.js';
import { commit, isSameTrees, pathsChanged } from '../workspace/git/objects.js';
import { leaksIn } from '../workspace/leaks.js';
import type { Taken, Worktree } from '../workspace/worktree.js';
import type { Engine } from './engine.js';
import { recheck, runGate } from './recheck.js';
import { wantedPaths } from './source.js';
import { positionOf } from './stores/checkpoint.js';
import type { Outbox } from './stores/outbox.js';
import type { CheckCache } from './task/checks.js';
import { describeLeak } from './task/guarding.js';
import { runProjectHook } from './task/hooks.js';
import { takeTurn } from './task/turn.js';

interface Tools {
  engine: Engine;
  git: Git;
  worktree: Worktree;
  outbox: Outbox;
  flush(): Promise<void>;
  job: Job;
  /** Whether the plan counts this round as one in which an agent ran. */
  agentsAllowed: boolean;
}

/** An upload takes a moment, so after this many, the results of scripts wait for the timer. */
const EAGER_UPLOADS = 10;
/** No task starts in the last tenth of the job's time. */
const USABLE_SHARE = 0.9;
const MOST_NAMED = 20;

/** What one work job does, in one working tree, one task at a time. */
export class Shift {
  readonly #tools: Tools;
  readonly #startedAt = performance.now();
  readonly #named = new Set<string>();
  #tip: { commit: string; snapshot: Trees };
  #turns = 0;
  #isUploadDue = false;

  constructor(tools: Tools) {
    this.#tools = tools;
    this.#tip = positionOf(tools.engine.run.state).head;
  }

  async work(): Promise<void> {
    const { engine, job } = this.#tools;
    const { run } = engine;
    for (const event of job.hooks) await this.#observe(() => runProjectHook(engine, event));

    const cache: CheckCache = new Map();
    const due = job.join.map((id) => run.graph.get(id));
    if (due.length > 0 && !(await this.#observe(() => recheck(engine, due, 'join', cache)))) return;

    for (const [index, lane] of job.lanes.entries()) {
      if (index > 0 && !takesAnotherLane(run, this.#elapsed)) break;
      await this.#followLane(index, lane);
    }
    if (job.gate && nextAction(run).do === 'gate')
      await this.#observe(() => runGate(engine, this.#turns > 0 ? new Map() : cache));
  }

  get #elapsed(): number {
    return performance.now() - this.#startedAt;
  }

  async #followLane(index: number, lane: string[]): Promise<void> {
    const { engine, job } = this.#tools;
    const { run } = engine;
    const scope = new Set(lane);
    const seenBy = new Map<Task, Trees>();

    for (let task = this.#nextIn(scope); task; task = this.#nextIn(scope)) {
      await this.#turn(index, task);
      if (job.candidate !== undefined) return;
      if (run.hasPassed(task.id)) {
        seenBy.set(task, this.#tip.snapshot);
        scope.delete(task.id);
      }
      if (run.request.perJob !== 'auto') continue;
      for (const id of run.stateOf(task.id).children) {
        if (run.graph.has(id) && run.stateOf(id).fingerprint === undefined) scope.add(id);
      }
    }

    // A join is coming. Checks that the lane's own later tasks undid are told apart now, while that is still possible.
    const isAlone = job.lanes.length === 1 && run.state.openRound?.jobs.length === 1;
    const builtOn = [...seenBy].filter(([task, seen]) => hasContract(task) && !isSameTrees(seen, this.#tip.snapshot));
    if (!isAlone && builtOn.length > 0)
      await this.#observe(() =>
        recheck(
          engine,
          builtOn.map(([task]) => task),
          'lane',
        ),
      );
  }

  /** The one task in the lane that is ready. Where several are, they are the next round's matrix. */
  #nextIn(scope: Set<string>): Task | undefined {
    const { engine, agentsAllowed } = this.#tools;
    const { run } = engine;
    const { limits } = engine.policy;
    const isLate = this.#elapsed > limits.jobMinutes * 60_000 * USABLE_SHARE || isOutOfTime(run);
    if (isLate && this.#turns > 0) return undefined;
    const [task, ...others] = [...scope]
      .flatMap((id) => run.graph.byId.get(id) ?? [])
      .filter((each) => isReady(run, each));
    // Candidates need jobs of their own.
    if (this.#turns > 0 && (task?.score?.candidates ?? 1) > 1) return undefined;
    return task && others.length === 0 && (agentsAllowed || !usesAgent(task)) ? task : undefined;
  }

  async #turn(lane: number, task: Task): Promise<void> {
    const { engine, git, worktree, outbox } = this.#tools;
    this.#turns += 1;
    const { events, result } = await this.#recording(async () => {
      await takeTurn(engine, task, await this.#readsAreUntouched(task));
      return this.#takeWork(task);
    });
    const { snapshot, leftBehind } = result;
    const unnamed = leftBehind.filter((file) => !this.#named.has(file));
    for (const file of unnamed) this.#named.add(file);
    const more = unnamed.length > MOST_NAMED ? [`(${unnamed.length - MOST_NAMED} more)`] : [];
    outbox.add({ events, turn: { lane, snapshot, leftBehind: [...unnamed.slice(0, MOST_NAMED), ...more] } });
    this.#isUploadDue = usesAgent(task) || outbox.uploads < EAGER_UPLOADS;

    if (isKept({ events })) {
      const made = await commit(git, {
        tree: snapshot.files,
        parents: [this.#tip.commit],
        message: task.id,
        at: Date.now(),
      });
      this.#tip = { commit: made, snapshot };
    } else {
      await worktree.restore(this.#tip.snapshot);
    }
    await worktree.moveHead(this.#tip.commit);
  }

  /** Later tasks may have changed a task's inputs long ago. Only what was done since it was reopened makes it run again. */
  async #readsAreUntouched(task: Task): Promise<boolean> {
    const { git, engine } = this.#tools;
    const { reopening, reopenedOn } = engine.run.stateOf(task.id);
    if (reopening?.cause !== 'upstream' || !reopenedOn || readsOf(task).length === 0) return false;
    // A checkpoint holds only the latest tree of carried files. Without the old one, the digests decide.
    const changed = await pathsChanged(git, reopenedOn, this.#tip.snapshot).catch(() => undefined);
    return changed !== undefined && !readsAny(task, positionOf(engine.run.state).source.project, [...changed]);
  }

  /** Nothing that holds a secret leaves the job, not even as a failed task's patch. */
  async #takeWork(task: Task): Promise<Omit<Taken, 'repositories'>> {
    const { git, worktree, engine } = this.#tools;
    const { run, redactor } = engine;
    const taken = await worktree.take(wantedPaths(run, [task], positionOf(run.state).source), redactor);
    const message = describeLeak(engine, await leaksIn(git, this.#tip.snapshot, taken.snapshot, redactor));
    if (message && !run.stateOf(task.id).failure)
      run.record({ type: 'task-failed', task: task.id, reason: 'secret', message });
    const { project } = positionOf(run.state).source;
    const stranded = taken.repositories.find((folder) =>
      task.outputs.some((output) => `${path.posix.join(project, output.path)}/`.startsWith(folder)),
    );
    if (stranded && run.hasPassed(task.id)) {
      const why = `its output is in ${stranded}, a git repository of its own, which cannot leave the job. Remove ${stranded}.git in the body`;
      run.record({ type: 'task-failed', task: task.id, reason: 'checks', message: why });
    }
    return {
      snapshot: message ? this.#tip.snapshot : taken.snapshot,
      leftBehind: taken.leftBehind.map((file) => redactor.redact(file)),
    };
  }

  /** Runs something that is no task's turn, reports it, and undoes whatever it wrote. */
  async #observe<Result>(action: () => Promise<Result>): Promise<Result> {
    const { worktree, outbox } = this.#tools;
    const { events, result } = await this.#recording(action);
    outbox.add({ events });
    if (!isSameTrees((await worktree.take([], this.#tools.engine.redactor)).snapshot, this.#tip.snapshot))
      await worktree.restore(this.#tip.snapshot);
    return result;
  }

  async #recording<Result>(action: () => Promise<Result>): Promise<{ events: WorkEvent[]; result: Result }> {
    // Uploading before the next piece of work, not after the last, lets a job's final turn go with its last word.
    if (this.#isUploadDue) await this.#tools.flush();
    this.#isUploadDue = false;
    const events: WorkEvent[] = [];
    const stop = this.#tools.engine.run.listen((event) => events.push(workEvent.parse(event)));
    try {
      return { events, result: await action() };
    } finally {
      stop();
    }
  }
}
