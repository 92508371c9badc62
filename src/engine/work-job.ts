import path from 'node:path';
import type { JobEnd } from '../core/job-result.js';
import type { JournalEvent } from '../core/journal/events.js';
import { fold } from '../core/journal/fold.js';
import { Run } from '../core/run.js';
import { JOURNALS } from '../core/run-names.js';
import { ceilingFor } from '../core/schedule/budget.js';
import { messageOf, UserError } from '../support/errors.js';
import { listSome } from '../support/text.js';
import { watchChanges } from '../workspace/watch.js';
import { Worktree } from '../workspace/worktree.js';
import { type Host, redactorFor, withEngine } from './engine.js';
import type { JobCheckout } from './job-checkout.js';
import { Shift } from './shift.js';
import { loadAt } from './source.js';
import { type Checkpoint, carriedCommit, positionOf } from './stores/checkpoint.js';
import { Outbox } from './stores/outbox.js';
import { runSetup } from './task/hooks.js';

export interface WorkOptions {
  /** Opened at this site. */
  checkpoint: Checkpoint;
  /** One value of the matrix. */
  job: string;
  host: Host;
  onEvent(run: Run, event: JournalEvent): void;
  /** For trouble that the job gets over. */
  onWarning(message: string): void;
}

const UPLOAD_INTERVAL_MS = 60_000;

/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
export async function work(
  site: JobCheckout,
  { checkpoint, job: name, host, onEvent, onWarning }: WorkOptions,
): Promise<{ run: Run; end: JobEnd }> {
  const { git, scratch } = site;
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

  const run = new Run((await loadAt(git, source, request)).playbook, events);
  run.ceiling = ceilingFor(run, round.jobs.length);
  run.listen((event) => onEvent(run, event));
  const outbox = Outbox.create(site, round, name, [head.commit, await carriedCommit(git, head)]);
  // What cannot be sent now goes with the next part, so only the last upload has to succeed.
  const flush = (): Promise<void> =>
    outbox.flush().catch((error) => onWarning(`An upload failed, and will be tried again: ${messageOf(error)}`));
  const timer = setInterval(flush, UPLOAD_INTERVAL_MS);

  let end: JobEnd = { how: 'interrupted' };
  try {
    const worktree = await Worktree.open(
      git,
      path.join(scratch, 'worktree'),
      path.posix.join(source.project, JOURNALS),
    );
    await worktree.restore(head.snapshot);
    await worktree.moveHead(head.commit);
    await withEngine(
      {
        ...host,
        run,
        policy: source.policy,
        worker: name,
        candidate: job.candidate,
        watchChanges: (folder) => watchChanges(run.playbook.project.root, folder),
      },
      async (engine) => {
        await runSetup(engine, source.policy.setup);
        if (source.policy.setup.length > 0) await worktree.restore(head.snapshot);
        await worktree.markBaseline();
        await new Shift({ engine, git, worktree, outbox, flush, job, agentsAllowed: round.agents }).work();
      },
    );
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
