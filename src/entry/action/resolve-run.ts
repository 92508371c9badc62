import path from 'node:path';
import { fold } from '../../core/journal/fold.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import type { StartRequest } from '../../engine/plan/start-run.js';
import { runBranch } from '../../engine/source.js';
import { formatHandle, parseHandle } from '../../engine/stores/artifacts.js';
import { type Checkpoint, LostJournal, openCheckpoint, positionOf } from '../../engine/stores/checkpoint.js';
import { identifyRun } from '../../features/compile.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { RunRefStore, StoredRecord } from '../../github/run-ref.js';
import { UserError } from '../../support/errors.js';
import { remoteTip } from '../../workspace/git/refs.js';
import { startRequestForFix } from './autofix.js';
import type { JobContext } from './job.js';
import { findSource, readDefaultBranch, requestOf } from './source.js';
import { changedPlaybooks, isAutomatic, SkipRun, skipIgnoredEvent } from './trigger.js';

/** Where a plan step sets out from. */
export interface Outset {
  /** The run's name, which is its branch's. */
  name: string;
  recorded?: StoredRecord;
  checkpoint?: Checkpoint;
  /** Absent if the run just goes on. */
  startRequest?: StartRequest;
}

/** Works out which run this step is about, and whether it starts, goes on or has been superseded. */
export class Bearings {
  /** Other playbooks that the event changed. Each needs a workflow run of its own. */
  others: DispatchRequest[] = [];
  readonly #job: JobContext;
  readonly #site: JobCheckout;
  readonly #ledger?: RunRefStore;

  constructor(job: JobContext, checkout: JobCheckout, runRefs?: RunRefStore) {
    this.#job = job;
    this.#site = checkout;
    this.#ledger = runRefs;
  }

  async find(): Promise<Outset> {
    const { inputs, store } = this.#job;
    // A workflow may give `fresh` to all its plans. It means the first.
    if (!inputs.journal || (inputs.fresh && inputs.journal.run !== store.run)) return this.#fromEvent();
    try {
      return await this.#fromCheckpoint(await openCheckpoint(this.#site, inputs.journal));
    } catch (error) {
      // GitHub may drop the artifacts of earlier attempts when jobs are run again.
      if (error instanceof LostJournal && store.attempt > 1 && this.#ledger) return this.#fromEvent();
      throw error;
    }
  }

  async #fromCheckpoint(checkpoint: Checkpoint): Promise<Outset> {
    const { store } = this.#job;
    const state = fold(checkpoint.events);
    const { source, request } = positionOf(state);
    const name = source.branch;
    const recorded = await this.#ledger?.read(name);
    const again = async (): Promise<StartRequest> => ({
      source: { ...source, policy: (await readDefaultBranch(this.#site.git, this.#job)).policy },
      request,
    });

    if (!recorded || recorded.record.handle === formatHandle(checkpoint.handle)) {
      if (!state.ending) return { name, recorded, checkpoint };
      if (checkpoint.handle.run === store.run)
        throw new SkipRun(`The run has already ended: it ${state.ending.status}.`);
      return { name, recorded, checkpoint, startRequest: await this.#wish(request.playbook) };
    }

    // Someone who re-runs failed jobs wants the run tried again, from where it has got to since.
    const { record } = recorded;
    const isOursToResume =
      record.commit === source.commit && (record.status !== 'running' || parseHandle(record.handle).run === store.run);
    // Resuming would give a fix new attempts.
    if (store.attempt > 1 && request.incident && record.status !== 'passed')
      return this.#fromFailure(request.incident.workflow.run);
    if (store.attempt > 1 && isOursToResume) return this.#resume(name, recorded, await again());
    throw new SkipRun('A later checkpoint has superseded this one, so nothing was run.');
  }

  async #fromEvent(): Promise<Outset> {
    const job = this.#job;
    const { inputs, event, store } = job;
    const { git } = this.#site;
    if (inputs.request.fix) return this.#fromFailure(inputs.request.fix);
    const rules = await readDefaultBranch(git, job);
    await skipIgnoredEvent(job, rules.policy);
    const source = await findSource(git, job, rules);
    const [first, ...rest] =
      !inputs.playbook && isAutomatic(job) ? await changedPlaybooks(git, job, source, rules) : [];
    this.others = rest.map((playbook) => ({
      playbook,
      directory: source.project,
      branch: source.base,
      automatic: true,
    }));

    const request = requestOf(job, first);
    const startRequest: StartRequest = { source, request, retry: inputs.request.retry, review: inputs.request.review };
    const identity = identifyRun(path.join(git.top, source.project), request);
    const name = runBranch(identity, source);
    const recorded = await this.#ledger?.read(name);
    if (!recorded && (first || inputs.request.automatic) && identity.lacks?.length)
      throw new SkipRun(
        `${identity.name} has changed, but needs ${identity.lacks.join(' and ')}. Dispatch the workflow with its vars.`,
      );
    if (!recorded) return { name, startRequest };

    const { record } = recorded;
    if (
      record.playbook !== request.playbook ||
      record.project !== source.project ||
      (record.base !== source.base && !source.isDefault)
    ) {
      throw new UserError(
        `${name} belongs to the playbook ${record.playbook} in ${record.project}, on ${record.base}. Rename this playbook or its branch.`,
      );
    }
    const isSameCommit = record.commit === source.commit;
    const isUnasked = isAutomatic(job) || inputs.request.automatic;
    const isFinished = record.status === 'passed' || record.status === 'failed';
    if (!isSameCommit && record.startedBy > Number(store.run) && !startRequest.review)
      throw new SkipRun('A later workflow run has taken over, on a newer commit.');
    if (!isSameCommit && isUnasked && (await remoteTip(git, `refs/heads/${source.base}`)) === record.commit)
      throw new SkipRun('A newer commit of this branch has been run already.');
    if (!isSameCommit && startRequest.review) startRequest.source = { ...source, commit: record.commit };
    if (store.attempt === 1 && inputs.request.id && inputs.request.id === record.request)
      throw new SkipRun('This request has been carried out already.');
    if (store.attempt === 1 && isUnasked && isSameCommit && record.status !== 'running' && !inputs.fresh)
      throw new SkipRun('This commit has been run already. To try again, re-run this workflow.');

    const startsOver = store.attempt === 1 && (inputs.fresh || (event.name === 'schedule' && isFinished));
    return startsOver ? { name, recorded, startRequest } : this.#resume(name, recorded, startRequest);
  }

  /** Each failure is a run of its own. What counts across them is on the pull request's record. */
  async #fromFailure(ciRun: number): Promise<Outset> {
    const startRequest = await startRequestForFix(this.#job, this.#site.git, ciRun);
    const name = runBranch(identifyRun(this.#site.git.top, startRequest.request), startRequest.source);
    return { name, startRequest, recorded: await this.#ledger?.read(name) };
  }

  async #wish(playbook: string): Promise<StartRequest> {
    const { git } = this.#site;
    return {
      source: await findSource(git, this.#job, await readDefaultBranch(git, this.#job)),
      request: requestOf(this.#job, playbook),
    };
  }

  async #resume(name: string, recorded: StoredRecord, startRequest: StartRequest): Promise<Outset> {
    try {
      return {
        name,
        recorded,
        startRequest,
        checkpoint: await openCheckpoint(this.#site, parseHandle(recorded.record.handle)),
      };
    } catch (error) {
      if (!(error instanceof LostJournal)) throw error;
      const { status, spent } = recorded.record;
      return {
        name,
        recorded,
        startRequest: { ...startRequest, lost: status === 'passed' ? { usd: 0, tokens: 0, minutes: 0 } : spent },
      };
    }
  }
}
