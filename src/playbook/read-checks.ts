import type { Check } from './model.js';
import { CHECK } from './schemas.js';
import { type Field, ignoredKeys } from './yaml-field.js';

const SHAPE = 'Write it as "- id: <name>" with "cmd: <shell command>" below it.';

/** Reads `checks`, or its older name `tests`. A check that cannot run is an error, since dropping it could pass bad work. */
export function readChecks(owner: Field, hasJudge = false): Check[] {
  if (owner.get('checks').isSet && owner.get('tests').isSet) {
    owner.get('tests').error('"checks" and "tests" are two names for one list.', 'Put them all under "checks".');
  }
  return owner
    .get('checks', 'tests')
    .items()
    .flatMap((item, index) =>
      hasJudge && item.get('type').value === 'ai' ? [] : (readCheck(item, `check-${index + 1}`) ?? []),
    );
}

/** A loop's condition may also be a bare command. */
export function readCondition(item: Field, id: string): Check | undefined {
  return typeof item.value === 'string' && item.value.trim() ? { id, cmd: item.value } : readCheck(item, id);
}

function readCheck(item: Field, fallbackId: string): Check | undefined {
  if (!item.isMap) return item.error(`${item.name} must be a mapping with an id and a cmd.`, SHAPE);
  const type = item.get('type').text();
  if (type === 'ai')
    return item
      .get('type')
      .error('A check of type "ai" can stand only among the checks of a TASK.md.', 'Move it there.');
  if (type === 'test') return item.get('type').error(`A check of type "${type}" cannot be run.`, SHAPE);

  item.expectKeys(CHECK, ignoredKeys('tags'));
  const cmd = item.get('cmd').requiredText(SHAPE);
  if (cmd === undefined) return undefined;
  return {
    id: item.get('id').text()?.trim() || fallbackId,
    cmd,
    at: item.get('cmd').location,
    description: item.get('description').text(),
    timeoutMs: item.get('timeoutMs').duration(),
  };
}
