import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../errors.js';
import type { Engine } from '../execute/engine.js';
import { runSetup } from '../execute/hooks.js';
import type { JournalEvent } from '../journal/events.js';
import { fold } from '../journal/fold.js';
import { JOURNALS } from '../schedule/folders.js';
import type { Run } from '../schedule/run.js';
import type { Redactor } from '../secrets/redactor.js';
import { listSome, slug } from '../text.js';
import { leaksIn } from '../workspace/leaks.js';
import { mergeSnapshots } from '../workspace/merge.js';
import { commit } from '../workspace/objects.js';
import { Worktree } from '../workspace/worktree.js';
import { positionOf, saveCheckpoint } from './checkpoint.js';
import type { Site } from './site.js';
import { type Source, setSource, wantedPaths } from './source.js';
import type { Handle } from './store.js';

/** A run that does all its work in one job's checkout still leaves a checkpoint, so that another job can go on from it. */

const FOUND = 'found.json';

/** Records where the run starts, and prepares the job. If it `resumes`, its work so far is laid over the checkout. */
export async function enterTree(site: Site, engine: Engine, source: Source, resumes: boolean): Promise<void> {
  const { run } = engine;
  const worktree = await worktreeOf(site, source);
  const snapshot = await setSource(site.git, run, source);
  if (resumes) await worktree.restore(snapshot);
  await runSetup(engine, source.policy.setup);
  await worktree.markBaseline();
  const wanted = wantedPaths(run, run.graph.tasks, source);
  fs.writeFileSync(
    path.join(site.scratch, FOUND),
    JSON.stringify({ wanted, found: (await worktree.take([])).snapshot }),
  );
}

/** Commits what the tasks changed, and uploads a checkpoint. The post step has no `run`, and goes by what was noted. */
export async function saveTree(site: Site, events: JournalEvent[], redactor: Redactor, run?: Run): Promise<Handle> {
  const { git, scratch } = site;
  const { source, head, request } = positionOf(fold(events));
  const { wanted, found } = JSON.parse(fs.readFileSync(path.join(scratch, FOUND), 'utf8'));
  const taken = await (await worktreeOf(site, source)).take(
    run ? wantedPaths(run, run.graph.tasks, source) : wanted,
    redactor,
  );

  // What earlier steps changed in the checkout, such as a token written to .npmrc, is no task's work.
  const result = await mergeSnapshots(git, { base: found, ours: head.snapshot, theirs: taken.snapshot }, () => false);
  const snapshot = 'merged' in result ? result.merged : taken.snapshot;
  const leaks = await leaksIn(git, head.snapshot, snapshot, redactor);
  if (leaks.length > 0) {
    throw new UserError(
      redactor.redact(
        `The run's work was not saved, because it puts a secret in ${listSome(leaks)}. Keep it out of those files, or have git ignore them.`,
      ),
    );
  }
  const made = {
    tree: snapshot.files,
    parents: [head.commit],
    message: `Run the playbook ${slug(request.playbook)}`,
    at: Date.now(),
  };
  const tip = snapshot.files === head.snapshot.files ? head.commit : await commit(git, made);

  const moved: JournalEvent = { type: 'head-moved', at: Date.now(), commit: tip, snapshot };
  run?.replay(moved);
  return saveCheckpoint(site, [...events, moved], fold([...events, moved]));
}

function worktreeOf({ git, scratch }: Site, { project }: Pick<Source, 'project'>): Promise<Worktree> {
  return Worktree.open(git, path.join(scratch, 'worktree'), path.posix.join(project, JOURNALS));
}
