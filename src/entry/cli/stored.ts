import path from 'node:path';
import type { JournalEvent } from '../../core/journal/events.js';
import { redactFields } from '../../core/journal/redact.js';
import { type Review, recordReview } from '../../core/review.js';
import type { Run } from '../../core/run.js';
import { findTask } from '../../core/schedule/select.js';
import { redactorFor } from '../../engine/engine.js';
import {
  amendStoredRun,
  findStoredRun,
  previousJournal,
  readStoredRun,
  runOf,
  type StoredRun,
} from '../../features/history/local-runs.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { renderComparison } from '../../report/compare.js';
import { exportAttempts } from '../../report/export.js';
import { inspect as inspectTask, renderInspection } from '../../report/inspect.js';
import { replay } from '../../report/replay.js';
import { oneLine } from '../../report/style.js';
import { summarize } from '../../report/summary.js';
import { renderStatus } from '../../report/terminal.js';
import { UserError } from '../../support/errors.js';
import { replaceFile } from '../../support/files.js';
import { plural } from '../../support/text.js';
import { locate } from './look.js';
import type {
  CommonOptions,
  ExportOptions,
  ReportOptions,
  ReviewOptions,
  StatusOptions,
  TaskOptions,
} from './options.js';
import { EXIT, exitCodeOf, type Output } from './output.js';
import { showSteps } from './replay.js';

/** The commands about a run that has been started. */

export async function status(options: StatusOptions, output: Output): Promise<number> {
  const { run } = await readRun(options);
  const summary = summarize(run);
  if (options.compare === undefined) {
    output.result(summary, renderStatus(run, output.colors));
  } else {
    const journal = options.compare === true ? previousJournal(await latest(options)) : options.compare;
    const other = summarize((await readRun({ ...options, journal })).run);
    output.result({ ...summary, other }, renderComparison(other, summary, output.colors));
  }
  return exitCodeOf(run.state.ending);
}

export async function inspect(options: TaskOptions, output: Output): Promise<number> {
  if (!options.task && !options.replay)
    throw new UserError('Name a task, or add --replay to step through the whole run.');
  const { run, events } = await readRun(options);
  if (options.replay) {
    const isWhole = !options.task || (options.task === run.playbook.name && !run.graph.has(options.task));
    await showSteps(replay(run.playbook, events, isWhole ? undefined : findTask(run.graph, options.task).id), output);
  } else {
    const inspection = inspectTask(run, findTask(run.graph, options.task));
    output.result(inspection, renderInspection(inspection, output.colors));
  }
  return EXIT.passed;
}

export async function exportRun(options: ExportOptions, output: Output): Promise<number> {
  const { run } = await readRun(options);
  // The journal is masked already, but only of what was known to be secret then.
  const redactor = redactorFor({ env: process.env }, run.playbook.project);
  const attempts = exportAttempts(run).map((attempt) => redactFields(redactor, attempt));
  const lines = attempts.map((attempt) => `${JSON.stringify(attempt)}\n`).join('');
  if (options.output) replaceFile(path.resolve(options.output), lines);
  if (options.output || output.json)
    output.result({ attempts }, `Wrote ${plural(attempts.length, 'attempt')} to ${options.output}`);
  else output.stdout.write(lines);
  return EXIT.passed;
}

export async function report(options: ReportOptions, output: Output): Promise<number> {
  const { run, events } = await readRun(options);
  const file = path.resolve(options.html);
  replaceFile(file, (await import('../../report/html/page.js')).renderHtml(run, events));
  output.result({ file }, `Wrote ${options.html}`);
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

async function readRun(options: CommonOptions): Promise<{ run: Run; events: JournalEvent[] }> {
  if (options.journal === undefined) return readStoredRun(await latest(options));
  const events = (await import('../../engine/stores/downloaded-journal.js')).readDownloaded(options.journal);
  return { run: runOf({ root: findProjectRoot(path.resolve(options.dir)) }, events), events };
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
