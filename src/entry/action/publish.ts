import type { Run } from '../../core/run.js';
import type { Saved } from '../../engine/stores/checkpoint.js';
import { notify } from '../../features/notify/webhook.js';
import { publishRun } from '../../github/publish/publish-run.js';
import type { ReportOptions } from '../../report/report-options.js';
import type { JobContext } from './job.js';

/** Publishes the run, notifies the webhook, and logs what went wrong. Returns what the step summary needs. */
export async function publish(
  job: JobContext,
  run: Run,
  saved: Saved,
  move: { from?: string; to?: string },
): Promise<ReportOptions> {
  const { inputs, event, log } = job;
  const { source, ending } = run.state;
  const { report, reportOptions, url, problems } = await publishRun(job, run, saved, move);
  const notice = { report, url, place: event.repositoryName };
  const notSent = source && (await notify(inputs.notifyUrl, source.policy.notify, notice));
  for (const warning of [...(notSent ? [notSent] : []), ...report.notes]) log.warn(warning);
  // While the run goes on, a problem is only a warning, since the next plan job publishes again.
  for (const problem of problems) log[ending ? 'fail' : 'warn'](problem);
  return reportOptions;
}
