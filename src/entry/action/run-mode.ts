import fs from 'node:fs';
import path from 'node:path';
import type { NewEvent } from '../../core/journal/events.js';
import { apply, fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { mayUseAgent } from '../../core/schedule/matrix.js';
import type { Engine } from '../../engine/engine.js';
import type { BranchState } from '../../engine/history/merge-new-commits.js';
import { redactorFor } from '../../engine/open-engine.js';
import { requiringSubmodules } from '../../engine/require-submodules.js';
import { journalInPlace, runInPlace } from '../../engine/run-in-place.js';
import { runSetup } from '../../engine/setup/run-setup.js';
import { declaredPaths, runBranch, type Source } from '../../engine/source-commit.js';
import { formatHandle } from '../../engine/stores/artifacts.js';
import { openCheckpoint, type Saved, saveCheckpoint, uploadJournal } from '../../engine/stores/checkpoint.js';
import { readJournal, writeJournal } from '../../engine/stores/journal-file.js';
import { SingleJobStore } from '../../engine/stores/single-job-store.js';
import type { TurnStore } from '../../engine/stores/turn-store.js';
import { ENGINE_FEATURES } from '../../features/engine-features.js';
import { commitToPublish, readBranchState } from '../../github/publish/commit-to-publish.js';
import { attachHtmlReport } from '../../github/publish/html-report.js';
import { SkipRun } from '../../github/skip-run.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import { UserError } from '../../support/errors.js';
import { replaceFile, withFolder } from '../../support/files.js';
import { completeCheckout } from '../../workspace/git/complete-checkout.js';
import { headOf } from '../../workspace/git/inner-repositories.js';
import { hostOf, type JobContext, jobCheckoutOf, secretsOf } from './job.js';
import { setRunOutputs, summarizeRun } from './outputs.js';
import { publish } from './publish.js';
import { findSource, readDefaultBranch, requestOf } from './source.js';
import { changedPlaybooks, isAutomatic, skipIgnoredEvent } from './trigger.js';

/** Names the journal for as long as it has not been uploaded. */
const UNSAVED = 'unsaved';

/** The whole playbook in this one job, in place. */
export async function runMode(job: JobContext): Promise<void> {
  const { inputs, log, git, store, scratch } = job;
  if (inputs.publish !== 'none') await jobCheckoutOf(job);
  const startedAt = git && (await headOf(git.top));
  const { source, changed } = await readTrigger(job);
  const resumed =
    inputs.journal && !inputs.fresh
      ? (await openCheckpoint(await jobCheckoutOf(job), inputs.journal)).events
      : undefined;
  const root = findProjectRoot(job.folder);
  const request = requestOf(job, resumed?.findLast((event) => event.type === 'run-started')?.playbook ?? changed);
  const journal = journalInPlace({ root, request, features: ENGINE_FEATURES });
  if (resumed) writeJournal(journal, resumed);

  const policy = source?.policy ?? readLocalPolicy(root).policy;
  const recipe = git && source && (await ENGINE_FEATURES.recipeAt(git, source, request));
  const commits = git && new SingleJobStore({ git, store, scratch });
  let branch: BranchState = {};
  const prepare = async (engine: Engine): Promise<TurnStore | undefined> => {
    if (mayUseAgent(engine.run)) refuseAgents(job);
    // Submodules that earlier steps checked out belong to the commit that the job started at.
    if (git) await completeCheckout(git, { keepsSubmodules: startedAt === source?.commit });
    if (git && source) branch = await readBranchState(job, git, runBranch(engine.run.playbook, source));
    await (commits && source
      ? commits.prepare(engine, { ...source, recipe }, branch, resumed !== undefined)
      : runSetup(engine, {}));
    replaceFile(path.join(scratch, UNSAVED), journal);
    return inputs.publish === 'none' ? undefined : commits?.committingEachTurn(engine);
  };
  const options = {
    root,
    request,
    policy,
    features: git ? requiringSubmodules(ENGINE_FEATURES, git) : ENGINE_FEATURES,
    fresh: inputs.fresh,
    host: hostOf(job),
    observer: log,
  };
  const run = await runInPlace(options, { prepare });

  const saved = await save(job, journal, run);
  await attachHtmlReport(job, run, saved.events);
  setRunOutputs(run, saved.handle);
  const to = git && (await commitToPublish(job, git, run, branch));
  summarizeRun(log, run, saved.handle, await publish(job, run, saved, { from: branch.tip, to }));
  if (run.state.ending?.status === 'cancelled') log.fail('The run was cancelled. What it had finished is saved.');
}

/** Uploads what a killed main step had done. */
export async function afterRun(job: JobContext): Promise<void> {
  const note = path.join(job.scratch, UNSAVED);
  if (!fs.existsSync(note)) return;
  const { handle } = await save(job, fs.readFileSync(note, 'utf8'));
  job.log.summary(
    `The step was killed. To resume in another workflow run, pass \`journal: ${formatHandle(handle)}\`.\n`,
  );
}

async function readTrigger(job: JobContext): Promise<{ source?: Source; changed?: string }> {
  const { git, inputs, log } = job;
  if (!git) return {};
  const rules = await readDefaultBranch(git, job);
  await skipIgnoredEvent(job, rules.policy);
  const source = await findSource(git, job, rules);
  const [changed, ...others] =
    !inputs.playbook && !inputs.journal && isAutomatic(job) ? await changedPlaybooks(git, job, source, rules) : [];
  if (others.length > 0)
    log.warn(
      `One job runs one playbook, so these were not run: ${others.join(', ')}. Give each a step with "playbook".`,
    );
  return { source, changed };
}

function refuseAgents({ inputs, event }: JobContext): void {
  if (event.isFork) throw new SkipRun("A fork's pull request gets no agents.");
  if (inputs.publish === 'none') return;
  throw new UserError(
    '"mode: run" does not publish when an agent is used, since the agent would share a job with a token that can write. Use the reusable workflow, or "publish: none".',
  );
}

/** The post step has no `run`. */
async function save(job: JobContext, journal: string, run?: Run): Promise<Saved> {
  const { git, store, scratch } = job;
  const events = readJournal(journal);
  const state = run?.state ?? fold(events);
  const record = (event: NewEvent): void => {
    const timed = { ...event, at: Date.now() };
    events.push(timed);
    apply(state, timed);
  };

  const checkout = git && { git, store, scratch };
  if (checkout) {
    const wanted = run && declaredPaths(run, run.graph.tasks, positionOf(state).source);
    await new SingleJobStore(checkout).commit(
      state,
      'Save the work of the playbook',
      redactorFor(secretsOf(job), run?.playbook.project),
      record,
      wanted,
    );
  }
  const saved = await (checkout
    ? saveCheckpoint(checkout, events, state)
    : withFolder(scratch, (folder) => uploadJournal(store, folder, events)));
  fs.rmSync(path.join(scratch, UNSAVED));
  return saved;
}
