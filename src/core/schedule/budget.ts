import type { Task } from '../../playbook/model.js';
import type { Budget } from '../journal/events.js';
import type { Run } from '../run.js';
import { usesAgent } from './task-traits.js';

const KINDS = ['usd', 'tokens', 'minutes'] as const;

/** The assumed cost of an agent's task, until a call has been measured. */
const GUESS: Budget = { usd: 1, tokens: 500_000, minutes: 5 };

export function spentOf({ state }: Run): Budget {
  return {
    usd: state.spent.usd,
    tokens: state.spent.inputTokens + state.spent.outputTokens,
    minutes: state.spentMs / 60_000,
  };
}

export function remainingOf(run: Run): Budget {
  const spent = spentOf(run);
  return mapKinds((kind) => (run.request.budget?.[kind] ?? Number.POSITIVE_INFINITY) - spent[kind]);
}

/** The kind of budget that is used up, if any, and keeps the task's body from running. A script costs only minutes. */
export function exhaustedFor(run: Run, task: Task): keyof Budget | undefined {
  const [spent, remaining] = [spentOf(run), remainingOf(run)];
  const isOut = (kind: keyof Budget): boolean =>
    remaining[kind] <= 0 || spent[kind] >= (run.ceiling?.[kind] ?? Number.POSITIVE_INFINITY);
  return KINDS.find((kind) => (kind === 'minutes' || usesAgent(task)) && isOut(kind));
}

/**
 * The run's total spending at which one of `jobs` parallel jobs must stop. Each job gets an equal share of what is
 * left.
 */
export function ceilingFor(run: Run, jobs: number): Budget {
  const [spent, remaining] = [spentOf(run), remainingOf(run)];
  return mapKinds((kind) => spent[kind] + remaining[kind] / Math.max(1, jobs));
}

/**
 * Leaves out the agent tasks that the remaining budget is unlikely to cover, but keeps at least one. A call cannot be
 * stopped half way, so each task that starts may overspend.
 */
export function affordable<Wanted extends Task>(run: Run, tasks: Wanted[]): Wanted[] {
  const [spent, remaining] = [spentOf(run), remainingOf(run)];
  const { calls } = run.state.spent;
  const each = mapKinds((kind) => (calls > 0 ? spent[kind] / calls : GUESS[kind]));
  const most = Math.max(
    1,
    Math.min(...KINDS.map((kind) => (each[kind] > 0 ? Math.floor(remaining[kind] / each[kind]) : tasks.length))),
  );
  const deferred = new Set(tasks.filter(usesAgent).slice(most));
  return tasks.filter((task) => !deferred.has(task));
}

function mapKinds(value: (kind: keyof Budget) => number): Budget {
  return { usd: value('usd'), tokens: value('tokens'), minutes: value('minutes') };
}
