import { blocksOf, criteriaOf } from './markdown-sections.js';
import type { Rubric, Verify } from './model.js';
import { readAgentChoices } from './read-agent.js';
import { RUBRIC, VERIFY } from './schemas.js';
import type { Field } from './yaml-field.js';

const SCALES = [1, 10, 100];
const DEFAULT_THRESHOLD = 0.7;
const WHOLE_TASK = 'The work does all that the task asks.';

/** `baton.verify`: true or false, a list of criteria, or a mapping with `criteria` and the verifier's `ai`. */
export function readVerify(field: Field, body: string, byDefault: boolean): Verify | undefined {
  if (field.isMap) field.expectKeys(VERIFY);
  else if (!field.isList && !(field.flag() ?? byDefault)) return undefined;

  const listed = (field.isList ? field : field.get('criteria')).texts();
  const criteria = listed.length > 0 ? listed : criteriaOf(blocksOf(body)).map(({ text }) => text);
  return { criteria: criteria.length > 0 ? criteria : [WHOLE_TASK], rubrics: [], ai: readAgentChoices(field) };
}

/** Adds a task's checks of type `ai`. The scale is the smallest of 1, 10 and 100 that holds the threshold. */
export function withRubrics(verify: Verify | undefined, checks: Field): Verify | undefined {
  const rubrics = checks.items().flatMap((item, index): Rubric[] => {
    if (item.get('type').value !== 'ai') return [];
    item.expectKeys(RUBRIC);
    const text = item.get('rubric', 'check').requiredText('Say what the judge is to look for.');
    const threshold = item.get('threshold').number() ?? DEFAULT_THRESHOLD;
    const scale = threshold > 0 ? SCALES.find((top) => threshold <= top) : undefined;
    if (!scale)
      item.get('threshold').error('A threshold must be above 0, and at most 100.', 'Write one such as 0.8, 8 or 80.');
    return text && scale ? [{ id: item.get('id').text()?.trim() || `check-${index + 1}`, text, threshold, scale }] : [];
  });
  return rubrics.length > 0 ? { criteria: [], ai: [], ...verify, rubrics } : verify;
}
