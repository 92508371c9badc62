import { positionOf } from '../rounds/checkpoint.js';
import { plan } from '../rounds/plan.js';
import { conclude } from './conclude.js';
import { type JobContext, siteOf } from './job.js';
import { publish } from './publish.js';
import { findSource, requestOf } from './source.js';

export async function planMode(job: JobContext): Promise<void> {
  const { inputs, log, store } = job;
  const site = await siteOf(job);
  // A workflow may give `fresh` to all its plans. It means the first.
  const startsOver = inputs.fresh && inputs.journal?.run !== store.run;
  const { run, handle } = await plan(site, {
    handle: startsOver ? undefined : inputs.journal,
    wish: async (playbook) => ({ source: await findSource(site.git, job), request: requestOf(job, playbook) }),
    onWarnings: (warnings) => log.diagnostics(warnings),
    onEvent: (planned, event) => log.event(planned, event),
  });
  log.project = positionOf(run.state).source.project;
  conclude(log, run, handle);
  if (inputs.publish === 'branch') await publish(site.git, run, log);
}
