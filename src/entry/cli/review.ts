import type { Review } from '../../core/review.js';
import { matching } from '../../core/schedule/select.js';
import { readStoredRun, type StoredRun } from '../../features/history/local-runs.js';
import { reviewStoredRun } from '../../features/history/review-run.js';
import { oneLine } from '../../report/style.js';
import { UserError } from '../../support/errors.js';
import type { ReviewOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { findLatestRun } from './read-run.js';

export async function review(options: ReviewOptions, output: Output): Promise<number> {
  const verdict = verdictOf(options);
  const { stored, reference } = await findReviewed(options);
  const { run, recorded } = await reviewStoredRun(stored, reference, verdict);
  const { notes, ...result } = recorded;
  for (const note of notes) output.printError(oneLine(note));
  const again = ['baton run', run.playbook.name, stored.isolated && '--isolated', run.request.stub && '--stub'];
  const next = run.stateOf(result.task).failure
    ? 'The task has failed.'
    : `Go on with: ${again.filter(Boolean).join(' ')}`;
  output.result(result, oneLine(`Recorded "${verdict.decision}" for ${result.task}. ${next}`));
  return EXIT.passed;
}

/** A single name is a task of the latest run, or failing that, a playbook that has been run. */
async function findReviewed(options: ReviewOptions): Promise<{ stored: StoredRun; reference?: string }> {
  const { task, playbook, spec } = options;
  const stored = await findLatestRun(options);
  const mayBePlaybook = task && playbook === undefined && spec === undefined;
  if (!mayBePlaybook || matching(readStoredRun(stored).run.graph, task).length > 0) return { stored, reference: task };
  try {
    return { stored: await findLatestRun({ ...options, playbook: task }) };
  } catch (error) {
    if (error instanceof UserError) return { stored, reference: task };
    throw error;
  }
}

function verdictOf({ approve, revise, reject }: ReviewOptions): Review {
  const given: Review[] = [];
  if (approve) given.push({ decision: 'approve', feedback: '' });
  if (revise) given.push({ decision: 'revise', feedback: revise });
  if (reject) given.push({ decision: 'reject', feedback: reject });
  if (given[0] && given.length === 1) return given[0];
  throw new UserError('Give exactly one of --approve, --revise TEXT and --reject TEXT.');
}
