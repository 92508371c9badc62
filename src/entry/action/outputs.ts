import * as core from '@actions/core';
import type { Run } from '../../core/run.js';
import { jobsOf } from '../../engine/plan/plan-job.js';
import { needsReplay } from '../../engine/setup/choose-steps.js';
import { formatHandle, type Handle } from '../../engine/stores/artifacts.js';
import { renderReport, SUMMARY_BYTES } from '../../report/markdown.js';
import { inert } from '../../report/markdown-syntax.js';
import { reportOf } from '../../report/report.js';
import type { ReportOptions } from '../../report/report-options.js';
import { NO_COLORS } from '../../report/style.js';
import { renderStatus } from '../../report/terminal.js';
import type { JobLog } from './log.js';

const MOST_ROWS = 100;

function setOutputs(status: string, matrix: string[] = [], handle?: Handle): void {
  core.setOutput('matrix', JSON.stringify(matrix));
  core.setOutput('has-work', String(matrix.length > 0));
  core.setOutput('journal', handle ? formatHandle(handle) : '');
  core.setOutput('status', status);
}

export function setRunOutputs(run: Run, handle: Handle): void {
  setOutputs(
    run.state.ending?.status ?? 'running',
    jobsOf(run).map((job) => job.name),
    handle,
  );
  core.setOutput('has-recipe', String(needsReplay(run.state.source?.recipe)));
}

/** Writes the summary of a step that has saved a checkpoint, and fails it if the run has failed. */
export function summarizeRun(log: JobLog, run: Run, handle: Handle, reportOptions: ReportOptions): void {
  const { ending } = run.state;
  log.summary(
    `${renderReport(reportOf(run), reportOptions, SUMMARY_BYTES)}\n<sub>\`journal: ${formatHandle(handle)}\`</sub>\n`,
  );
  if (!ending) return;
  log.print(renderStatus(run, NO_COLORS, MOST_ROWS, false));
  log.annotateTasks(run, run.graph.byId.keys());
  if (ending.status === 'failed') log.fail(`The run failed. ${ending.reason}`);
  else if (ending.status !== 'passed') log.annotate('notice', `The run is ${ending.status}. ${ending.reason}`);
}

export function summarizeSkip(log: JobLog, reason: string): void {
  setOutputs('skipped');
  log.annotate('notice', reason);
  log.summary(`### ➖ Nothing to run\n\n${inert(reason)}\n`);
}
