import type { Task } from '../../playbook/model.js';
import type { Budget } from '../journal/events.js';
import type { Run } from '../run.js';
import { usesAgent } from './task-traits.js';

const KINDS = ['usd', 'tokens', 'minutes'] as const;

/** What an agent's task is taken to cost until one has been measured. */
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

/** The part of the budget that is used up and keeps a task's body from running. A script costs only minutes. */
export function exhaustedFor(run: Run, task: Task): keyof Budget | undefined {
  const [spent, remaining] = [spentOf(run), remainingOf(run)];
  const isOut = (kind: keyof Budget): boolean =>
    remaining[kind] <= 0 || spent[kind] >= (run.ceiling?.[kind] ?? Number.POSITIVE_INFINITY);
  return KINDS.find((kind) => (kind === 'minutes' || usesAgent(task)) && isOut(kind));
}

/** How far one of `jobs` jobs may take the run's spending. */
export function ceilingFor(run: Run, jobs: number): Budget {
  const [spent, remaining] = [spentOf(run), remainingOf(run)];
  return mapKinds((kind) => spent[kind] + remaining[kind] / Math.max(1, jobs));
}

/** Each job may finish a call that it has begun, so a round starts only as many agents' tasks as the budget should cover. */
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
