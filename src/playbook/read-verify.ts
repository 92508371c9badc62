import type { Field } from './field.js';
import type { Verify } from './model.js';
import { readAgentChoices } from './read-agent.js';
import { blocksOf, criteriaOf } from './sections.js';

const WHOLE_TASK = 'The work does all that the task asks.';

/** `baton.verify`: true or false, a list of criteria, or a mapping with `criteria` and the verifier's `ai`. */
export function readVerify(field: Field, body: string, byDefault: boolean): Verify | undefined {
  if (field.isMap) field.expectKeys(['criteria', 'ai', 'agent'], {}, 'error');
  else if (!field.isList && !(field.flag() ?? byDefault)) return undefined;

  const listed = (field.isList ? field : field.get('criteria')).texts();
  const criteria = listed.length > 0 ? listed : criteriaOf(blocksOf(body)).map(({ text }) => text);
  return { criteria: criteria.length > 0 ? criteria : [WHOLE_TASK], ai: readAgentChoices(field) };
}
