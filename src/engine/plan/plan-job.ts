import { randomBytes } from 'node:crypto';
import type { Ending, EventOf, Job, JournalEvent } from '../../core/journal/events.js';
import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import { Run } from '../../core/run.js';
import { nextAction } from '../../core/schedule/decide-run-action.js';
import { jobsFor, mayUseAgent, nameJobs } from '../../core/schedule/matrix.js';
import { endHookOf } from '../../core/schedule/queue.js';
import { repairs } from '../../core/schedule/repair.js';
import { CANCELLED, withRememberedVars } from '../../core/start-and-resume.js';
import type { Diagnostic } from '../../playbook/diagnostics.js';
import type { Playbook } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';
import type { Git } from '../../workspace/git/git.js';
import type { EngineFeatures } from '../features.js';
import { beforeEnd } from '../features.js';
import { warnOfUngatedFiles } from '../gate/warn-of-ungated-files.js';
import { hasBranchMoved } from '../history/branch-commits.js';
import { findEditsOnBranch } from '../history/edits-on-branch.js';
import type { BaseChange } from '../history/follow-base.js';
import { findBaseChange } from '../history/follow-base.js';
import {
  type BranchState,
  isNewlyMerged,
  mergeNewCommits,
  undoProvisionalCommits,
} from '../history/merge-new-commits.js';
import type { JobCheckout } from '../job-checkout.js';
import { loadAt } from '../source-commit.js';
import type { Checkpoint } from '../stores/checkpoint.js';
import { commitResult } from '../stores/commit-result.js';
import { closeRound } from './close-round.js';
import { reopenForNewCommits, type StartRequest, startRun } from './start-run.js';

export interface PlanOptions {
  features: EngineFeatures;
  /** The run's latest checkpoint, already opened in this checkout. */
  checkpoint?: Checkpoint;
  /** Given to start the run, or start it again. Without it, the run goes on as it was. */
  startRequest?: StartRequest;
  branch: BranchState;
  /** Finds the tip of a branch. Given for a run that follows its base branch. */
  tipOf?(branch: string): Promise<string | undefined>;
  /** Close the round and open no new one, because the run is cancelled or is handed over to another workflow run. */
  stop?: 'cancelled' | 'handover';
  /** Whether the run's handle is kept on a ref. */
  tracked?: boolean;
  /** Finds the pages of a round's jobs. */
  locate?(round: EventOf<'round-opened'>): Promise<Record<string, string>>;
  onWarnings(warnings: Diagnostic[]): void;
  /** Called for the events that the plan records. The jobs have already logged their own. */
  onEvent(run: Run, event: JournalEvent): void;
}

/** A plan: folds the round's results into the last checkpoint and decides the next round. Returns the whole journal. */
export async function plan(checkout: JobCheckout, options: PlanOptions): Promise<{ run: Run; events: JournalEvent[] }> {
  const { git } = checkout;
  const { features, checkpoint, branch } = options;
  const events = [...(checkpoint?.events ?? [])];
  const open = (playbook: Playbook): Run => {
    const opened = new Run(playbook, events);
    opened.listen((event, origin) => {
      events.push(event);
      if (origin === 'here') options.onEvent(opened, event);
    });
    return opened;
  };

  let run: Run | undefined;
  let ending: Ending | undefined;
  if (checkpoint) {
    const { source, request } = positionOf(fold(checkpoint.events));
    run = open((await loadAt(git, features, source, request)).playbook);
    const round = run.state.openRound;
    if (round && options.locate) run.record({ type: 'jobs-located', urls: await options.locate(round) });
    if (round) ending = await closeRound(checkout, run, checkpoint.events, round);
  }

  const asked = options.startRequest && (await loadRequested(git, options, options.startRequest, run));
  const isCancelled = options.stop === 'cancelled';
  const current = asked ?? (run && !run.state.ending && !isCancelled ? following(run) : undefined);
  const base = current?.source.base;
  const change =
    current &&
    (await findBaseChange(git, features, {
      ...current,
      tip: base === undefined ? undefined : await options.tipOf?.(base),
      takesAnyTip: run !== undefined && isNewlyMerged(run, branch),
    }));

  const started = current && change?.is === 'newer' ? { ...current, ...change } : asked;
  if (started) {
    const recipe = await features.recipeAt(git, started.source, started.request).catch((error) => {
      // A run that only follows its base has work under way, which a renamed job there must not stop.
      if (asked || !(error instanceof UserError)) throw error;
      return started.source.recipe;
    });
    run = open(started.playbook);
    await startRun(git, run, { ...started, source: { ...started.source, recipe } }, branch);
    if (asked) ending = undefined;
  } else if (run && !run.state.ending && branch.tip && (await hasBranchMoved(git, run, branch.tip))) {
    reopenForNewCommits(run, await mergeNewCommits(git, run, positionOf(run.state).source, branch));
  }

  if (!run) throw new Error('A plan needs a checkpoint or a start request');
  if (!run.state.ending) {
    const otherText = change && change.is !== 'newer' ? change : await findEditsOnBranch(git, features, run);
    decide(run, checkout.store.run, options, isCancelled ? CANCELLED : ending, otherText);
  }
  if (run.state.ending && !run.state.result) {
    if (run.state.ending.status !== 'passed') await undoProvisionalCommits(git, run);
    await warnOfUngatedFiles(git, run, run.state.ending);
    const { policy } = positionOf(run.state).source;
    await beforeEnd(features, { run, policy, ending: run.state.ending, files: commitResult(git, run), git });
  }
  return { run, events };
}

type Start = StartRequest & { playbook: Playbook };

async function loadRequested(
  git: Git,
  { features, onWarnings }: PlanOptions,
  startRequest: StartRequest,
  run?: Run,
): Promise<Start> {
  const request = {
    ...withRememberedVars(startRequest.request, run?.state),
    budget: startRequest.source.policy.budget,
  };
  if (run && run.playbook.name !== request.playbook) {
    throw new UserError(
      `The journal is of the playbook ${run.playbook.name}, not ${request.playbook}. Pass that playbook's own journal, or none.`,
    );
  }
  const { playbook, warnings } = await loadAt(git, features, startRequest.source, request);
  onWarnings(warnings);
  return { ...startRequest, request, playbook };
}

/** The start with which a run that is under way would move to a newer source. */
function following(run: Run): Start {
  const {
    source,
    request: { type, at, filesChanged, ...request },
  } = positionOf(run.state);
  return { source, request, playbook: run.playbook, isFollowing: true };
}

/** The next matrix. Empty when the run has ended, or is handed over. */
export function jobsOf({ state }: Run): Job[] {
  return (!state.ending && state.openRound?.jobs) || [];
}

function decide(
  run: Run,
  origin: string,
  { stop, tracked = false }: PlanOptions,
  ending: Ending | undefined,
  change?: BaseChange,
): void {
  for (const event of repairs(run)) run.record(event);
  const next = ending ?? heldBack(run, change) ?? nextRound(run, origin);
  if (!Array.isArray(next)) {
    run.record({ type: 'run-ended', ...next });
  } else if (stop !== 'handover') {
    const agents = next.some((job) => job.lanes.length > 0) && mayUseAgent(run);
    const nonce = randomBytes(12).toString('hex');
    run.record({ type: 'round-opened', round: run.state.lastRound + 1, nonce, origin, agents, tracked, jobs: next });
  }
}

/** A pass would be for a text that the base branch no longer has, or that a merge would replace. */
function heldBack(run: Run, change: BaseChange | undefined): Ending | undefined {
  if (change === undefined || change.is === 'newer') return undefined;
  const next = nextAction(run);
  const wouldPass = next.do === 'end' && next.ending.status === 'passed';
  return change.is === 'gone' || wouldPass ? { status: 'paused', reason: change.reason } : undefined;
}

function nextRound(run: Run, origin: string): Job[] | Ending {
  const { rounds } = run.state;
  const { hooks } = run.playbook.project;
  const next = nextAction(run);
  if (next.do === 'end') {
    // Hooks are the repository's own programs, so even the last one needs a work job.
    const event = endHookOf(next.ending);
    const isDue = event && hooks[event] && !rounds.at(-1)?.jobs[0]?.hooks.includes(event);
    return isDue ? nameJobs(run, [{ hooks: [event] }]) : next.ending;
  }

  const most = positionOf(run.state).source.policy.limits.rounds;
  if (rounds.length >= most) {
    return {
      status: 'failed',
      reason: `A run may take at most ${most} rounds. Run again to go on, or raise limits.rounds in .github/baton.yml.`,
    };
  }
  const used = rounds.flatMap((round) => (round.origin === origin ? round.jobs : [])).length;
  const jobs = jobsFor(run, next, used);
  if (rounds.length === 0 && hooks['project:start']) jobs[0]?.hooks.push('project:start');
  return jobs;
}
