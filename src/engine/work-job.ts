import path from 'node:path';
import type { JobEnd } from '../core/job-result.js';
import type { JournalEvent } from '../core/journal/events.js';
import { fold } from '../core/journal/fold.js';
import { positionOf } from '../core/journal/position.js';
import { Run } from '../core/run.js';
import { ceilingFor } from '../core/schedule/budget.js';
import { JobQueue } from '../core/schedule/job-queue.js';
import { messageOf, UserError } from '../support/errors.js';
import { listSome } from '../support/text.js';
import { treeOf } from '../workspace/git/objects.js';
import { TreeWriter } from '../workspace/git/tree-writer.js';
import { workCheckout } from './at-commit.js';
import type { Host } from './engine.js';
import type { EngineFeatures } from './features.js';
import { prepareJobTree } from './gate/job-tree.js';
import type { JobCheckout } from './job-checkout.js';
import { runLoop } from './loop.js';
import { redactorFor, withEngine } from './open-engine.js';
import { requireAgents } from './require-agents.js';
import { setupScripts } from './setup/choose-steps.js';
import { loadAt } from './source-commit.js';
import { type Checkpoint, carriedCommit } from './stores/checkpoint.js';
import { JobStore } from './stores/job-store.js';
import { Outbox } from './stores/outbox.js';

export interface WorkOptions {
  /** Already opened in this checkout. */
  checkpoint: Checkpoint;
  /** One value of the matrix. */
  job: string;
  /** How many lanes the job follows at once, each in a slot. */
  slots?: number;
  host: Host;
  features: EngineFeatures;
  onEvent(run: Run, event: JournalEvent): void;
  /** For a problem that does not stop the job. */
  onWarning(message: string): void;
}

const UPLOAD_INTERVAL_MS = 60_000;

/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
export async function work(
  checkout: JobCheckout,
  { checkpoint, job: name, slots = 1, host, features, onEvent, onWarning }: WorkOptions,
): Promise<{ run: Run; end: JobEnd }> {
  const { git, scratch } = checkout;
  const { events } = checkpoint;
  const state = fold(events);
  const { request, source, head } = positionOf(state);
  const round = state.openRound;
  const job = round?.jobs.find((each) => each.name === name);
  if (!round || !job) {
    const known = listSome(round?.jobs.map((each) => each.name) ?? ['none']);
    throw new UserError(
      `This journal's round has no job "${name}" (it has: ${known}). Take "job" and "journal" from the same plan.`,
    );
  }

  const run = new Run((await loadAt(git, features, source, request)).playbook, events);
  run.ceiling = ceilingFor(run, round.jobs.length);
  run.listen((event) => onEvent(run, event));
  const outbox = Outbox.create(checkout, round, name, [head.commit, await carriedCommit(git, head)]);
  // What cannot be sent now goes with the next part, so only the last upload has to succeed.
  const flush = (): Promise<void> =>
    outbox.flush().catch((error) => onWarning(`An upload failed, and will be tried again: ${messageOf(error)}`));
  const timer = setInterval(flush, UPLOAD_INTERVAL_MS);

  let end: JobEnd = { how: 'interrupted' };
  try {
    const { policy } = source;
    const writer = await TreeWriter.create(git, path.join(scratch, 'trees'), await treeOf(git, source.commit));
    await withEngine({ ...host, run, policy, features, job: name, candidate: job.candidate }, async (engine) => {
      requireAgents(engine, { setup: setupScripts(source.recipe, policy.setup), warn: onWarning });
      const tree = await prepareJobTree(engine, git, writer, job);
      engine.checkout = workCheckout(engine, git, writer);
      const startedAt = performance.now();
      const clock = { limitMs: policy.limits.jobMinutes * 60_000, elapsedMs: () => performance.now() - startedAt };
      const store = new JobStore({ engine, git, writer, outbox, flush });
      for (const note of engine.prepared.notes) if (!run.state.notes.includes(note)) store.note(note);
      await runLoop(engine, {
        queue: new JobQueue(run, job, clock, slots),
        store,
        workers: slots,
        gateTree: async () => tree,
      });
    });
    end = { how: 'finished' };
  } catch (error) {
    if (!host.signal.aborted) {
      if (!(error instanceof UserError)) throw error;
      end = { how: 'misconfigured', message: redactorFor(host, run.playbook.project).redact(error.message) };
    }
  } finally {
    clearInterval(timer);
    await outbox.close(end);
  }
  return { run, end };
}
