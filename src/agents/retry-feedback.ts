import { describeExit, detailFailures, succeeded } from '../core/journal/evidence.js';
import type { TaskState } from '../core/journal/state.js';
import { detailUnmet } from '../core/schedule/verification.js';
import { clip } from '../support/text.js';
import { paragraphs } from './prompt-format.js';

const BODY_OUTPUT_LIMIT = 4_000;
const PATCH_LIMIT = 20_000;

/** What the next attempt must know: why the task was reopened, and exactly what failed. Empty on a first attempt. */
export function feedbackFor(state: Readonly<TaskState>): string {
  const { reopening, requests, attempts, evidence, verification, setAside } = state;
  // People's words have their own part of the prompt. An older journal has them only in the reopening.
  const why = reopening?.cause === 'revise' && requests.length > 0 ? undefined : reopening?.detail;
  const last = attempts.at(-1);
  if (!last) return why ?? '';
  const { end, judgement } = last;
  const isAnswered = requests.some(({ position }) => position > last.position);
  const failures = evidence ? detailFailures(evidence) : '';
  return paragraphs([
    why,
    last.isQuestion && !isAnswered && `The last attempt stopped to ask: ${end?.question}`,
    !end && 'The last attempt was interrupted, and may have left its work half done.',
    end?.fault && `The last attempt failed: ${end.fault}`,
    end &&
      !succeeded(end.exit) &&
      `The last attempt ${describeExit(end.exit)}:\n${clip(end.exit.output, BODY_OUTPUT_LIMIT)}`,
    judgement?.verdict === 'continue' && `The last wave was not the final one: ${judgement.reasoning}`,
    !why?.includes(failures) && failures,
    detailUnmet(verification),
    setAside && `Its changes are not in the files now. They were:\n\n${clip(setAside, PATCH_LIMIT)}`,
  ]);
}
