import type { Vars } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';
import type { Redactor } from '../../support/secrets/redactor.js';

/** The fields of journal events that hold free text. Ids and digests are left alone, since state is keyed by them. */
const TEXT_FIELDS = new Set([
  'output',
  'prompt',
  'answer',
  'question',
  'text',
  'plan',
  'patch',
  'message',
  'note',
  'detail',
  'reason',
  'reasoning',
  'fault',
  'problem',
  'path',
  'cmd',
  'feedback',
  'criterion',
  'said',
  'goal',
  'files',
  'title',
  'wrong',
  'worked',
  'checks',
  'evidence',
  'trouble',
  'tainted',
  'leftBehind',
  'created',
  'changed',
  'cleared',
  'unpublishable',
]);

/** A command's output is redacted as it is read. This redacts the text that reaches an event by any other way. */
export function redactFields<Value>(redactor: Redactor, value: Value, isText = false): Value {
  if (redactor.isIdle || value === null) return value;
  if (typeof value === 'string') return (isText ? redactor.redact(value) : value) as Value;
  if (Array.isArray(value)) return value.map((item) => redactFields(redactor, item, isText)) as Value;
  if (typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, redactFields(redactor, item, TEXT_FIELDS.has(key))]),
  ) as Value;
}

/** A run's vars are journaled as they are, so that it can resume. */
export function refuseSecretVars(vars: Vars, redactor: Redactor): void {
  const [name] = Object.entries(vars).find(([, value]) => redactor.finds(value)) ?? [];
  if (name)
    throw new UserError(
      `The var ${name} holds a secret, and vars are stored in the journal. Let tasks read it from the environment.`,
    );
}
