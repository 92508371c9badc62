import { type Review, recordReview } from '../../core/review.js';
import { findTask } from '../../core/schedule/select.js';
import { amendStoredRun } from '../../features/history/local-runs.js';
import { oneLine } from '../../report/style.js';
import { UserError } from '../../support/errors.js';
import type { ReviewOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { findLatestRun } from './read-run.js';

export async function review(options: ReviewOptions, output: Output): Promise<number> {
  const verdict = verdictOf(options);
  const stored = await findLatestRun(options);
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

function verdictOf({ approve, revise, reject }: ReviewOptions): Review {
  const given: Review[] = [];
  if (approve) given.push({ decision: 'approve', feedback: '' });
  if (revise) given.push({ decision: 'revise', feedback: revise });
  if (reject) given.push({ decision: 'reject', feedback: reject });
  if (given[0] && given.length === 1) return given[0];
  throw new UserError('Give exactly one of --approve, --revise TEXT and --reject TEXT.');
}
