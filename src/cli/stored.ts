import path from 'node:path';
import { UserError } from '../errors.js';
import { amendStoredRun, findStoredRun, readStoredRun, type StoredRun } from '../local/stored.js';
import { findProjectRoot } from '../playbook/locate.js';
import { inspect as inspectTask, renderInspection } from '../report/inspect.js';
import { oneLine } from '../report/style.js';
import { summarize } from '../report/summary.js';
import { renderStatus } from '../report/terminal.js';
import { type Review, recordReview } from '../schedule/review.js';
import type { Run } from '../schedule/run.js';
import { findTask } from '../schedule/select.js';
import { locate } from './look.js';
import type { CommonOptions, ReviewOptions, TaskOptions } from './options.js';
import { EXIT, exitCodeOf, type Output } from './output.js';

/** The commands about a run that has been started. */

export async function status(options: CommonOptions, output: Output): Promise<number> {
  const run = await readRun(options);
  output.result(summarize(run), renderStatus(run, output.colors));
  return exitCodeOf(run.state.ending);
}

export async function inspect(options: TaskOptions, output: Output): Promise<number> {
  const run = await readRun(options);
  const inspection = inspectTask(run, findTask(run.graph, options.task));
  output.result(inspection, renderInspection(inspection, output.colors));
  return EXIT.passed;
}

export async function review(options: ReviewOptions, output: Output): Promise<number> {
  const verdict = verdictOf(options);
  const stored = await latest(options);
  const run = await amendStoredRun(stored, (opened) =>
    recordReview(opened, findTask(opened.graph, options.task), verdict),
  );
  const { id } = findTask(run.graph, options.task);
  const again = ['baton run', run.playbook.name, stored.isolated && '--isolated', run.request.stub && '--stub'];
  const next =
    verdict.decision === 'reject' ? 'The task has failed.' : `Go on with: ${again.filter(Boolean).join(' ')}`;
  output.result({ task: id, ...verdict }, oneLine(`Recorded "${verdict.decision}" for ${id}. ${next}`));
  return EXIT.passed;
}

export async function readRun(options: CommonOptions): Promise<Run> {
  if (options.journal === undefined) return readStoredRun(await latest(options));
  return (await import('../local/downloaded.js')).readDownloadedRun(
    findProjectRoot(path.resolve(options.dir)),
    options.journal,
  );
}

function latest(options: CommonOptions): Promise<StoredRun> {
  if (options.playbook === undefined && options.spec === undefined)
    return findStoredRun(findProjectRoot(path.resolve(options.dir)));
  const { root, name } = locate(options);
  return findStoredRun(root, name);
}

function verdictOf({ approve, revise, reject }: ReviewOptions): Review {
  const given: Review[] = [];
  if (approve) given.push({ decision: 'approve', feedback: '' });
  if (revise) given.push({ decision: 'revise', feedback: revise });
  if (reject) given.push({ decision: 'reject', feedback: reject });
  if (given[0] && given.length === 1) return given[0];
  throw new UserError('Give exactly one of --approve, --revise TEXT and --reject TEXT.');
}
