import { type Review, recordReview } from '../../core/review.js';
import type { Run } from '../../core/run.js';
import { findTask } from '../../core/schedule/select.js';
import { amendStoredRun, type StoredRun } from './local-runs.js';

export interface RecordedReview extends Pick<Review, 'decision' | 'feedback'> {
  /** The task that the review was applied to, which may be a new follow-up. */
  task: string;
  /** What the reviewer should know of where the words went. */
  notes: string[];
}

/** Records a review in a local run that is not running. */
export async function reviewStoredRun(
  stored: StoredRun,
  reference: string | undefined,
  verdict: Review,
): Promise<{ run: Run; recorded: RecordedReview }> {
  const recorded: RecordedReview = { task: '', decision: verdict.decision, feedback: verdict.feedback, notes: [] };
  const run = await amendStoredRun(stored, (opened) => {
    const earlierNotes = opened.state.notes.length;
    recorded.task = recordReview(opened, reference ? findTask(opened.graph, reference) : undefined, verdict).id;
    recorded.notes = opened.state.notes.slice(earlierNotes);
  });
  return { run, recorded };
}
