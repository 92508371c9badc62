import { describeExit, detailFailures, succeeded } from '../core/journal/evidence.js';
import type { TaskState } from '../core/journal/state.js';
import { detailUnmet } from '../core/schedule/verification.js';
import { clip } from '../support/text.js';
import { paragraphs } from './prompt-format.js';

const BODY_OUTPUT_LIMIT = 4_000;
const PATCH_LIMIT = 20_000;

/** What the next attempt must know: why the task was reopened, and exactly what failed. Empty on a first attempt. */
export function feedbackFor({ reopening, attempts, evidence, verification, setAside }: Readonly<TaskState>): string {
  const last = attempts.at(-1);
  if (!last) return reopening?.detail ?? '';
  const { end, judgement } = last;
  const failures = evidence ? detailFailures(evidence) : '';
  return paragraphs([
    reopening?.detail,
    !end && 'The last attempt was interrupted, and may have left its work half done.',
    end?.fault && `The last attempt failed: ${end.fault}`,
    end &&
      !succeeded(end.exit) &&
      `The last attempt ${describeExit(end.exit)}:\n${clip(end.exit.output, BODY_OUTPUT_LIMIT)}`,
    judgement?.verdict === 'continue' && `The last wave was not the final one: ${judgement.reasoning}`,
    !reopening?.detail.includes(failures) && failures,
    detailUnmet(verification),
    setAside && `Its changes are not in the files now. They were:\n\n${clip(setAside, PATCH_LIMIT)}`,
  ]);
}
