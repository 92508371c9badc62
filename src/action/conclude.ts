import * as core from '@actions/core';
import { renderRun } from '../report/markdown.js';
import { NO_COLORS } from '../report/style.js';
import { renderStatus } from '../report/terminal.js';
import { formatHandle, type Handle } from '../rounds/store.js';
import type { Run } from '../schedule/run.js';
import type { JobLog } from './log.js';

const MOST_ROWS = 100;

/** Sets the outputs and the summary of a step that has saved a checkpoint, and fails it if the run has failed. */
export function conclude(log: JobLog, run: Run, handle: Handle): void {
  const { ending, openRound } = run.state;
  const matrix = ending ? [] : (openRound?.jobs ?? []).map((job) => job.name);
  core.setOutput('matrix', JSON.stringify(matrix));
  core.setOutput('has-work', String(matrix.length > 0));
  core.setOutput('journal', formatHandle(handle));
  core.setOutput('status', ending?.status ?? 'running');

  const resume = `To resume from here in another workflow run, pass \`journal: ${formatHandle(handle)}\`.\n`;
  log.summary(`${renderRun(run)}\n${ending?.status === 'passed' ? '' : resume}`);
  if (!ending) return;
  log.print(renderStatus(run, NO_COLORS, MOST_ROWS, false));
  log.annotateTasks(run, run.graph.byId.keys());
  if (ending.status === 'paused') log.annotate('notice', `The run is paused. ${ending.reason}`);
  else if (ending.status !== 'passed')
    log.fail(`The run ${ending.status === 'failed' ? 'failed' : 'was cancelled'}. ${ending.reason}`);
}
