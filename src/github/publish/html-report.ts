import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { nameSlug } from '../../core/run-names.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { messageOf } from '../../support/errors.js';
import { withFolder } from '../../support/files.js';

interface ReportingJob extends Omit<JobCheckout, 'git'> {
  runUrl: string;
  log: { warn(message: string): void };
}

/** Uploads the HTML report of a run that has ended. An upload that fails is only a warning. */
export async function attachHtmlReport(
  { store, scratch, runUrl, log }: ReportingJob,
  run: Run,
  events: JournalEvent[],
): Promise<void> {
  if (!run.state.ending) return;
  try {
    const { renderHtml } = await import('../../report/html/page.js');
    const { id } = await withFolder(scratch, (folder) => {
      fs.writeFileSync(path.join(folder, 'report.html'), renderHtml(run, events));
      return store.upload(`baton-report-${nameSlug(run.playbook.name)}-${randomBytes(4).toString('hex')}`, folder);
    });
    run.record({ type: 'page-attached', url: `${runUrl}/artifacts/${id}` });
  } catch (error) {
    log.warn(`The HTML report could not be attached: ${messageOf(error)}`);
  }
}
