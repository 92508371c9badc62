import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../errors.js';
import { redactorFor } from '../execute/engine.js';
import { runSetup } from '../execute/hooks.js';
import { replaceFile } from '../files.js';
import { readJournal, writeJournal } from '../journal/file.js';
import { journalInPlace, runInPlace } from '../local/in-place.js';
import { readLocalPolicy } from '../local/policy.js';
import { findProjectRoot } from '../playbook/locate.js';
import { openCheckpoint, uploadJournal } from '../rounds/checkpoint.js';
import { withFolder } from '../rounds/site.js';
import { enterTree, saveTree } from '../rounds/solo.js';
import { formatHandle, type Handle } from '../rounds/store.js';
import { mayUseAgent } from '../schedule/jobs.js';
import type { Run } from '../schedule/run.js';
import { conclude } from './conclude.js';
import { hostOf, type JobContext, secretsOf, siteOf } from './job.js';
import { publish } from './publish.js';
import { findSource, requestOf } from './source.js';

/** Names the journal for as long as it has not been uploaded. */
const UNSAVED = 'unsaved';

/** The whole playbook in this one job, in place. */
export async function runMode(job: JobContext): Promise<void> {
  const { inputs, log, git, store, scratch } = job;
  const source = git && (await findSource(git, job));
  const resumed = inputs.journal && !inputs.fresh ? await openCheckpoint(await siteOf(job), inputs.journal) : undefined;
  const root = findProjectRoot(job.folder);
  const request = requestOf(job, resumed?.findLast((event) => event.type === 'run-started')?.playbook);
  const journal = journalInPlace({ root, request });
  if (resumed) writeJournal(journal, resumed);

  const policy = source?.policy ?? readLocalPolicy(root).policy;
  const order = { root, request, policy, fresh: inputs.fresh, host: hostOf(job), observer: log };
  const run = await runInPlace(order, async (engine) => {
    if (inputs.publish !== 'none' && mayUseAgent(engine.run)) {
      throw new UserError(
        '"mode: run" does not publish when an agent is used, since the agent would share a job with a token that can write. Use "mode: plan" and "mode: work", or "publish: none".',
      );
    }
    if (inputs.publish !== 'none') await siteOf(job);
    if (source) await enterTree({ git, store, scratch }, engine, source, resumed !== undefined);
    else await runSetup(engine, policy.setup);
    replaceFile(path.join(scratch, UNSAVED), journal);
  });

  const handle = await save(job, journal, run);
  conclude(log, run, handle);
  if (git && inputs.publish === 'branch' && run.state.ending?.status === 'passed') await publish(git, run, log);
}

/** Uploads what a killed main step had done. */
export async function afterRun(job: JobContext): Promise<void> {
  const note = path.join(job.scratch, UNSAVED);
  if (!fs.existsSync(note)) return;
  const handle = await save(job, fs.readFileSync(note, 'utf8'));
  job.log.summary(
    `The step was killed. To resume in another workflow run, pass \`journal: ${formatHandle(handle)}\`.\n`,
  );
}

async function save(job: JobContext, journal: string, run?: Run): Promise<Handle> {
  const { git, store, scratch } = job;
  const events = readJournal(journal);
  const handle = git
    ? await saveTree({ git, store, scratch }, events, redactorFor(secretsOf(job), run?.playbook.project), run)
    : await withFolder(scratch, (folder) => uploadJournal(store, folder, events));
  fs.rmSync(path.join(scratch, UNSAVED));
  return handle;
}
