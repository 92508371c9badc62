import type { TaskState } from '../core/journal/state.js';
import type { Score } from '../playbook/model.js';
import { clip, listSome } from '../support/text.js';
import { bullets, paragraphs } from './prompt-format.js';

const MOST_WAVES = 20;
const PROBLEM_LIMIT = 300;

/** The part of a prompt that gives the score to improve, and what earlier waves tried. */
export function describeScore(
  { cmd, direction, target, candidates }: Score,
  { scores, scoreProgress }: Readonly<TaskState>,
  candidate?: number,
): string {
  const waves = scores.filter(({ wave }) => wave !== undefined).slice(-MOST_WAVES);
  const tried = waves.map(({ type, wave, value, problem, kept, files, said }) => {
    const outcome = kept ? 'kept' : type === 'outscored' ? 'beaten by another candidate' : 'rolled back';
    const words = said ? `, and said ${JSON.stringify(said)}` : '';
    return `Wave ${wave}, ${outcome}: ${value ?? clip(problem ?? '', PROBLEM_LIMIT)}. It changed ${listSome(files) || 'nothing'}${words}`;
  });
  return paragraphs([
    `Make the number that this prints ${direction === 'max' ? 'higher' : 'lower'}: ${cmd}`,
    [
      scoreProgress?.best !== undefined && `It is now ${scoreProgress.best}.`,
      target !== undefined && `The target is ${target}.`,
      'Your change is kept only if the checks pass and the number improves. Do not commit it.',
    ]
      .filter(Boolean)
      .join(' '),
    candidate !== undefined &&
      `You are candidate ${candidate} of ${candidates} who try this at once. Rank your ideas, and take the one in place ${candidate}.`,
    tried.length > 0 && `Tried so far:\n${bullets(tried)}`,
  ]);
}
