import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Job } from '../core/journal/events.js';
import { resultOf } from '../core/journal/position.js';
import { refuseSecretVars } from '../core/journal/redact.js';
import type { Run } from '../core/run.js';
import { messageOf, UserError } from '../support/errors.js';
import { withFolder } from '../support/files.js';
import { listSome } from '../support/text.js';
import { withoutRepeats } from '../support/without-repeats.js';
import { type Checkout, requireCheckout } from '../workspace/git/checkout.js';
import { Git } from '../workspace/git/git.js';
import { checkLfsUse, withoutLfsFilter } from '../workspace/git/lfs-filter.js';
import { copyLfsObjects } from '../workspace/git/lfs-transfer.js';
import { writeCloneTemplate } from '../workspace/git/local-settings.js';
import { moveBranch } from '../workspace/git/refs.js';
import { adoptBaseUrl } from '../workspace/git/submodules.js';
import { earlierLocalRuns } from './history/earlier-local-runs.js';
import type { JobCheckout } from './job-checkout.js';
import type { LocalRunOptions } from './local-run-options.js';
import { redactorFor } from './open-engine.js';
import { jobsOf, plan } from './plan/plan-job.js';
import type { StartRequest } from './plan/start-run.js';
import { requiringSubmodules } from './require-submodules.js';
import { runBranch } from './source-commit.js';
import type { ArtifactStore, Handle } from './stores/artifacts.js';
import { type Checkpoint, openCheckpoint, saveCheckpoint, workOf } from './stores/checkpoint.js';
import { IsolatedRunStore, isolatedRunsFolder } from './stores/isolated-run.js';
import { Outbox } from './stores/outbox.js';
import { withLock } from './stores/run-lock.js';
import { work } from './work-job.js';

const DEFAULT_WORKERS = 4;

/** Runs or resumes a playbook in plan and work rounds, as in Actions, with a clone for each job. */
export async function runIsolated(options: LocalRunOptions): Promise<Run> {
  const { root, request } = options;
  refuseSecretVars(request.vars, redactorFor(options.host));
  const found = await requireCheckout(root);
  await found.git.requireVersion();
  await checkLfsUse(found.git);
  await requireCommitted(found, options);
  const runs = await isolatedRunsFolder(found.git);
  const identity = options.features.identify(root, request);
  const storeFor = (isDefault: boolean): IsolatedRunStore =>
    new IsolatedRunStore(path.join(runs, runBranch(identity, { ...found, isDefault }).replace('baton/', '')));
  const checkout = found.isGuess ? { ...found, isDefault: await takesPlainName(found, storeFor) } : found;
  const runStore = storeFor(checkout.isDefault);

  return withLock(runStore.folder, async () => {
    await uploadKilledJobs(runStore, options);
    if (options.fresh) runStore.startOver();
    return withFolder(fs.realpathSync(os.tmpdir()), (jobs) => {
      runStore.jobsFolder = jobs;
      return runRounds(options, checkout, runStore, jobs);
    });
  });
}

/**
 * Whether the run's branch is named as that of the default branch. Where the default is only a guess, a run keeps the
 * name that it has, and takes no name from the run of another branch that still exists.
 */
async function takesPlainName(
  { git, base, isDefault }: Checkout,
  storeFor: (isDefault: boolean) => IsolatedRunStore,
): Promise<boolean> {
  if (storeFor(false).base === base) return false;
  const owner = storeFor(true).base;
  return owner !== undefined && (await git.commitOf(`refs/heads/${owner}`)) ? owner === base : isDefault;
}

async function runRounds(
  options: LocalRunOptions,
  checkout: Checkout,
  runStore: IsolatedRunStore,
  jobs: string,
): Promise<Run> {
  const { request, policy, features, host, observer } = options;
  const store = runStore.store();
  const cloneInto = await clonerOf(checkout.git, store, jobs, (message) => observer.warn(message));
  const planCheckout = await cloneInto(fs.mkdtempSync(path.join(jobs, 'plan-')));
  const branch = runBranch(features.identify(options.root, request), checkout);
  let tip: string | undefined;
  const planNext = async (
    checkpoint: Checkpoint | undefined,
    startRequest?: StartRequest,
  ): Promise<{ run: Run; saved: Checkpoint }> => {
    tip = await checkout.git.commitOf(`refs/heads/${branch}`);
    const { run, events } = await plan(planCheckout, {
      features,
      checkpoint,
      startRequest,
      branch: { tip },
      tipOf: (base) => checkout.git.commitOf(`refs/heads/${base}`),
      stop: host.signal.aborted ? 'cancelled' : undefined,
      onWarnings: (warnings) => observer.diagnostics(warnings),
      onEvent: (planned, event) => observer.event(planned, event),
    });
    const saved = await saveCheckpoint(planCheckout, events, run.state);
    runStore.advance(saved.handle, events);
    return { run, saved };
  };

  const runJob = (handle: Handle, { name }: Job): Promise<void> =>
    withFolder(jobs, async (folder) => {
      if (host.signal.aborted) return;
      const jobCheckout = await cloneInto(folder);
      await work(jobCheckout, {
        checkpoint: await openCheckpoint(jobCheckout, handle),
        job: name,
        slots: options.slots,
        host,
        features: requiringSubmodules(features, jobCheckout.git),
        onEvent: (run, event) => observer.event(run, event),
        onWarning: (message) => observer.warn(message),
      });
      // A job that breaks down is a lost job, which the next plan deals with.
    }).catch((error) => observer.warn(`Job ${name} broke down: ${messageOf(error)}`));

  const earlier = runStore.handle && (await openCheckpoint(planCheckout, runStore.handle));
  const earlierRuns: StartRequest['earlierRuns'] = async (playbook, source) =>
    options.fresh ? [] : earlierLocalRuns(planCheckout, path.dirname(runStore.folder), playbook, source);
  let { run, saved } = await planNext(earlier, { source: { ...checkout, policy }, request, earlierRuns });
  const limited = pLimit(options.workers ?? run.playbook.run.workers ?? DEFAULT_WORKERS);
  while (!run.state.ending) {
    await Promise.all(jobsOf(run).map((job) => limited(runJob, saved.handle, job)));
    ({ run, saved } = await planNext(saved));
  }

  const commit = resultOf(run.state);
  await checkout.git.run([
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--no-recurse-submodules',
    planCheckout.git.top,
    commit,
  ]);
  await copyLfsObjects(planCheckout.git, checkout.git, workOf(run.state));
  await moveBranch(checkout.git, { branch, from: tip, to: commit });
  return run;
}

/** Returns a function that clones the user's repository into a job's folder, with the user's local rules. */
async function clonerOf(
  user: Git,
  store: ArtifactStore,
  jobs: string,
  warn: (message: string) => void,
): Promise<(scratch: string) => Promise<JobCheckout>> {
  const template = path.join(jobs, 'template');
  await writeCloneTemplate(user, template);
  const onWarning = withoutRepeats(warn);
  return async (scratch) => {
    const top = path.join(scratch, 'checkout');
    await withoutLfsFilter(user).run([
      'clone',
      '--quiet',
      '--shared',
      `--template=${template}`,
      '--origin=origin',
      user.top,
      top,
    ]);
    const git = new Git(top).withUpstream({ localCopy: user, onWarning });
    await adoptBaseUrl(git, user);
    return { git, store, scratch };
  };
}

/** Does for the jobs of a killed start what the post step does in Actions: sends what they had finished. */
async function uploadKilledJobs(runStore: IsolatedRunStore, { observer }: LocalRunOptions): Promise<void> {
  const { jobsFolder, handle } = runStore;
  if (!jobsFolder || !fs.existsSync(jobsFolder)) return;
  const store = runStore.store(handle?.run);
  for (const scratch of fs.readdirSync(jobsFolder).map((name) => path.join(jobsFolder, name))) {
    const outbox = Outbox.recover({ git: new Git(path.join(scratch, 'checkout')), store, scratch });
    await outbox
      ?.close({ how: 'interrupted' })
      .catch((error) => observer.warn(`A killed job's work cannot be saved: ${messageOf(error)}`));
  }
  fs.rmSync(jobsFolder, { recursive: true, force: true });
}

async function requireCommitted(
  { git, project }: Checkout,
  { root, request, features, observer }: LocalRunOptions,
): Promise<void> {
  const file = features.sourceOf(root, request.playbook);
  const inRepository = path.relative(git.top, fs.realpathSync(path.join(root, file)));
  if ((await git.maybe(['cat-file', '-e', `HEAD:${inRepository}`])) === undefined) {
    throw new UserError(
      `${file} is not committed, and --isolated runs the last commit. Commit it, or leave out --isolated.`,
    );
  }
  const changes = await git.list(['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--', project]);
  if (changes.length === 0) return;
  observer.warn(
    `--isolated runs the last commit, without your changes to ${listSome(changes.map((change) => change.slice(3)))}.`,
  );
}
