import { z } from 'zod';
import type { Finding } from '../core/journal/events.js';
import type { ChangeRequest } from '../core/journal/state.js';
import type { Rubric, Task } from '../playbook/model.js';
import { clip } from '../support/text.js';
import { findJson } from './parse-answer.js';
import { bullets, paragraphs, section } from './prompt-format.js';
import { changeSection, REVIEW_INSTRUCTIONS, requestsSection } from './verifier.js';

const answerSchema = z.object({ score: z.number().nonnegative(), reasons: z.union([z.string(), z.array(z.string())]) });

/** The threshold is left out, so that the judge does not aim for it. */
export function judgePrompt(
  { title, body, outputs }: Task,
  { text, scale }: Rubric,
  patch: string | undefined,
  requests: ChangeRequest[] = [],
): string {
  return paragraphs([
    `# Judge: ${title}`,
    `${REVIEW_INSTRUCTIONS} Score the work by the rubric.`,
    section('The task', body.kind === 'agent' ? body.prompt : undefined),
    requestsSection(requests),
    section('Its outputs', bullets(outputs.map(({ path }) => path))),
    changeSection(patch),
    section('Rubric', text),
    section(
      'Your answer',
      `End with JSON: {"score": <from 0 to ${scale}>, "reasons": "<why, and what would raise it>"}`,
    ),
  ]);
}

/** Absent unless the answer has a score on the scale, and reasons. */
export function readJudgement(answer: string, { id, text, threshold, scale }: Rubric): Finding | undefined {
  const { score = Number.NaN, reasons = '' } = findJson(answer, answerSchema) ?? {};
  const why = [reasons].flat().join(' ').trim();
  if (!(score <= scale) || !why) return undefined;
  return {
    check: id,
    criterion: clip(text, 500),
    verdict: score >= threshold ? 'pass' : 'fail',
    evidence: `Scored ${score} of ${scale}, and needs ${threshold}. ${clip(why, 2_000)}`,
  };
}
