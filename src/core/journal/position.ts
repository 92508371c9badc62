import { UserError } from '../../support/errors.js';
import type { EventOf, Trees } from './events.js';
import type { RunState } from './state.js';

/** Where a run in a git repository stands: what was asked, the commit that it started from, and its latest commit. */
export interface RunPosition {
  request: EventOf<'run-started'>;
  source: EventOf<'source-set'>;
  head: EventOf<'head-moved'>;
}

export function positionOf({ request, source, head }: RunState): RunPosition {
  if (request && source && head) return { request, source, head };
  throw new UserError(
    'This journal comes from a run outside a git repository, so it holds no work to go on from. Start a new run.',
  );
}

/** The commit that shows the run's work. */
export function resultOf(state: RunState): string {
  return state.result ?? positionOf(state).head.commit;
}

export function isSameTrees(one: Trees, other: Trees): boolean {
  return one.files === other.files && one.carried === other.carried;
}
