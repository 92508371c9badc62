import { previousJournal } from '../../features/history/local-runs.js';
import { renderComparison } from '../../report/compare.js';
import { summarize } from '../../report/summary.js';
import { renderStatus } from '../../report/terminal.js';
import type { StatusOptions } from './options.js';
import { exitCodeOf, type Output } from './output.js';
import { findLatestRun, readRun } from './read-run.js';

export async function status(options: StatusOptions, output: Output): Promise<number> {
  const { run } = await readRun(options);
  const summary = summarize(run);
  if (options.compare === undefined) {
    output.result(summary, renderStatus(run, output.colors));
  } else {
    const journal = options.compare === true ? previousJournal(await findLatestRun(options)) : options.compare;
    const other = summarize((await readRun({ ...options, journal })).run);
    output.result({ ...summary, other }, renderComparison(other, summary, output.colors));
  }
  return exitCodeOf(run.state.ending);
}
