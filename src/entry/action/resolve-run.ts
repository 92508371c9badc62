import path from 'node:path';
import type { RunRequest } from '../../core/journal/events.js';
import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import type { LateReview } from '../../core/review.js';
import type { EventFacts, WorkflowRun } from '../../core/run-target.js';
import { type RecordedRun, targetOfCheckpoint, targetOfEvent } from '../../core/run-target.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { redactorFor } from '../../engine/open-engine.js';
import type { StartRequest } from '../../engine/plan/start-run.js';
import { runBranch, type Source } from '../../engine/source-commit.js';
import { formatHandle, parseHandle } from '../../engine/stores/artifacts.js';
import { type Checkpoint, LostJournal, openCheckpoint } from '../../engine/stores/checkpoint.js';
import { readFeedback } from '../../features/autofix/feedback.js';
import { identifyRun } from '../../features/compile.js';
import { causeOf, type DispatchRequest } from '../../github/dispatch-request.js';
import type { StartContext } from '../../github/hooks.js';
import { findOneShotRun } from '../../github/hooks.js';
import { readRetryText } from '../../github/read-retry-text.js';
import { readReview } from '../../github/read-review.js';
import type { RunRefStore, StoredRecord } from '../../github/run-ref.js';
import { SkipRun } from '../../github/skip-run.js';
import { UserError } from '../../support/errors.js';
import { remoteTip } from '../../workspace/git/refs.js';
import type { JobContext } from './job.js';
import { secretsOf } from './job.js';
import { isAtWorkInOtherGroup, RunIsTaken } from './queue-start.js';
import { findSource, readDefaultBranch, requestOf } from './source.js';
import { changedPlaybooks, isAutomatic, skipIfWithdrawn, skipIgnoredEvent } from './trigger.js';

export interface PlanJob {
  job: JobContext;
  checkout: JobCheckout;
  /** Absent if the run is not published. */
  runRefs?: RunRefStore;
  /** Receives the other playbooks that the event changed. Each needs a workflow run of its own. */
  others: DispatchRequest[];
}

/** The run that a plan job is about, and the journal that it goes on from. */
export interface ResolvedRun {
  /** The name of the run, which is also its branch. */
  name: string;
  recorded?: StoredRecord;
  checkpoint?: Checkpoint;
  /** Absent if the run goes on with its next round. */
  startRequest?: StartRequest;
  /** Whether the start may take over the work of runs on merged branches. A run that is to start over may not. */
  mayAdopt?: boolean;
  /** The request that repeats the start, if another workflow run has the run. */
  askAgain?: DispatchRequest;
}

/** Gathers the facts for the decisions in `core/run-target.ts`, and opens the checkpoint that they choose. */
export async function resolveRun(planJob: PlanJob): Promise<ResolvedRun> {
  const { inputs, store } = planJob.job;
  // A workflow may pass `fresh` to all its plan jobs. Only the first starts over.
  if (!inputs.journal || (inputs.fresh && inputs.journal.run !== store.run)) return fromEvent(planJob);
  try {
    return await fromCheckpoint(planJob, await openCheckpoint(planJob.checkout, inputs.journal));
  } catch (error) {
    // GitHub may drop the artifacts of earlier attempts when jobs are run again.
    if (error instanceof LostJournal && store.attempt > 1 && planJob.runRefs) return fromEvent(planJob);
    throw error;
  }
}

async function fromCheckpoint(planJob: PlanJob, checkpoint: Checkpoint): Promise<ResolvedRun> {
  const { job, checkout, runRefs } = planJob;
  const state = fold(checkpoint.events);
  const { source, request } = positionOf(state);
  const name = source.branch;
  const recorded = await runRefs?.read(name);
  const oneShot = findOneShotRun(job.features, request);
  const target = targetOfCheckpoint({
    workflowRun: workflowRunOf(job),
    checkpoint: {
      handle: formatHandle(checkpoint.handle),
      savedBy: Number(checkpoint.handle.run),
      commit: source.commit,
      status: state.ending?.status ?? 'running',
    },
    isResumable: !oneShot,
    recorded: recordedRunOf(recorded),
  });

  if (target.do === 'skip') throw new SkipRun(target.reason);
  if (target.do === 'continue') return { name, recorded, checkpoint };
  const started = target.do === 'start' && oneShot && (await fromFeature(planJob, oneShot.restart));
  if (started) return started;
  const defaultBranch = await readDefaultBranch(checkout.git, job);
  if (target.do === 'resume' && recorded)
    return resume(checkout, name, recorded, { source: { ...source, policy: defaultBranch.policy }, request });
  const current = await findSource(checkout.git, job, defaultBranch);
  return { name, recorded, checkpoint, startRequest: { source: current, request: requestOf(job, request.playbook) } };
}

async function fromEvent(planJob: PlanJob): Promise<ResolvedRun> {
  const { job, checkout, runRefs, others } = planJob;
  const { inputs, event } = job;
  const { git } = checkout;
  const started = await fromFeature(planJob, inputs.request);
  if (started) return started;

  const defaultBranch = await readDefaultBranch(git, job);
  await skipIgnoredEvent(job, defaultBranch.policy);
  const source = await findSource(git, job, defaultBranch);
  const [changed, ...alsoChanged] =
    !inputs.playbook && isAutomatic(job) ? await changedPlaybooks(git, job, source, defaultBranch) : [];
  for (const playbook of alsoChanged)
    others.push({ playbook, directory: source.project, branch: source.base, automatic: true });

  const { id, automatic, scheduled, retry } = inputs.request;
  let request: RunRequest;
  try {
    request = requestOf(job, changed);
  } catch (error) {
    if (error instanceof UserError && isAutomatic(job) && !changed)
      await skipIfWithdrawn(git, job, source, defaultBranch);
    throw error;
  }
  const review = await reviewOf(planJob);
  const said = await readRetryText(job.repo, inputs.request);
  const caused = causeOf(inputs.request);
  const identity = identifyRun(path.join(git.top, source.project), request);
  const name = runBranch(identity, source);
  const recorded = await runRefs?.read(name);
  const isChange = isAutomatic(job) || automatic;
  const mayBeLate = isChange && recorded && recorded.record.commit !== source.commit;
  const cause = isChange ? 'change' : event.name === 'schedule' || scheduled ? 'schedule' : 'person';
  const target = targetOfEvent({
    workflowRun: workflowRunOf(job),
    name,
    playbook: request.playbook,
    source,
    cause,
    fresh: inputs.fresh,
    // These requests too are about the run as it is, and leave its source alone.
    isReview: review !== undefined || (caused !== undefined && inputs.request.commit !== undefined),
    hasText: said.retryText !== undefined,
    requestId: id,
    missingInputs: changed || automatic ? (identity.lacks ?? []) : [],
    recorded: recordedRunOf(recorded),
    branchTip: mayBeLate ? await remoteTip(git, `refs/heads/${source.base}`) : undefined,
  });

  if (target.do === 'skip') throw new SkipRun(target.reason);
  if (target.do === 'refuse') throw new UserError(target.problem);
  const askAgain = repeatedRequest(job, request, source, cause);
  if (recorded && (await isAtWorkInOtherGroup(job, recorded.record))) throw new RunIsTaken(recorded.record, askAgain);

  const words = { retry, ...said, review };
  const startRequest = { source: { ...source, commit: target.commit }, request, ...words };
  if (target.do === 'start' || !recorded)
    return { name, recorded, startRequest, askAgain, mayAdopt: !recorded && !inputs.fresh };
  const resumed = await resume(checkout, name, recorded, startRequest);
  if (caused?.cause === 'commit' && event.attempt === 1 && hasChecked(resumed.checkpoint, caused.commit))
    throw new SkipRun('The run has checked this commit already.');
  return { ...resumed, askAgain, mayAdopt: !inputs.fresh };
}

/** Whoever can dispatch can name any review, so the review's state and author are checked here too. */
async function reviewOf(planJob: PlanJob): Promise<LateReview | undefined> {
  const { job, runRefs } = planJob;
  const { review, fix } = job.inputs.request;
  if (review && fix) return readFeedback(startContextOf(planJob), runRefs, fix, review.on);
  if (!review?.submitted) return review;
  const read = await readReview(await job.repo(), review.submitted);
  if (!read || read.isOtherCommand)
    throw new SkipRun('The review has been dismissed, or its author does not have write permission.');
  return read;
}

/** A run that is under way takes in the commits on its branch by itself. */
function hasChecked(checkpoint: Checkpoint | undefined, commit: string): boolean {
  const { ending, heads, anchors } = fold(checkpoint?.events ?? []);
  return ending !== undefined && ending.status !== 'cancelled' && (heads.has(commit) || anchors.includes(commit));
}

/** A dispatch request for what this job's event and inputs ask for. */
function repeatedRequest(
  { inputs, event }: JobContext,
  { playbook, vars, select }: RunRequest,
  { project, base, commit, isPinned }: Source,
  cause: EventFacts['cause'],
): DispatchRequest {
  const isFixed = isPinned || event.ref?.startsWith('refs/tags/');
  return {
    ...inputs.request,
    ...{ playbook, spec: undefined, directory: project, branch: base, vars, select, fresh: inputs.fresh },
    commit: isFixed ? commit : inputs.request.commit,
    automatic: (cause === 'change' && !isFixed) || undefined,
    scheduled: cause === 'schedule' || undefined,
  };
}

/** Absent if no feature recognises the request. */
async function fromFeature(planJob: PlanJob, request: DispatchRequest): Promise<ResolvedRun | undefined> {
  const { job, checkout, runRefs } = planJob;
  const context = startContextOf(planJob);
  const startRequest = await job.features.map((feature) => feature.startRequest?.(request, context)).find(Boolean);
  if (!startRequest) return undefined;
  const name = runBranch(identifyRun(checkout.git.top, startRequest.request), startRequest.source);
  return { name, startRequest, recorded: await runRefs?.read(name) };
}

function startContextOf({ job, checkout }: PlanJob): StartContext {
  const redactor = redactorFor(secretsOf(job));
  return {
    git: checkout.git,
    workflowRun: workflowRunOf(job),
    repo: job.repo,
    policy: async () => (await readDefaultBranch(checkout.git, job)).policy,
    redact: (text) => redactor.redact(text),
  };
}

/** If the recorded checkpoint has expired, the run recovers its work from its branch, and keeps what it has spent. */
async function resume(
  checkout: JobCheckout,
  name: string,
  recorded: StoredRecord,
  startRequest: StartRequest,
): Promise<ResolvedRun> {
  const { handle, status, spent } = recorded.record;
  try {
    return { name, recorded, startRequest, checkpoint: await openCheckpoint(checkout, parseHandle(handle)) };
  } catch (error) {
    if (!(error instanceof LostJournal)) throw error;
    const lost = status === 'passed' ? { usd: 0, tokens: 0, minutes: 0 } : spent;
    return { name, recorded, startRequest: { ...startRequest, lost } };
  }
}

function recordedRunOf(stored: StoredRecord | undefined): RecordedRun | undefined {
  return stored && { ...stored.record, savedBy: Number(parseHandle(stored.record.handle).run) };
}

function workflowRunOf({ event }: JobContext): WorkflowRun {
  return { id: event.runId, attempt: event.attempt };
}
