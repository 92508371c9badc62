import type { Score } from './model.js';
import { SCORE } from './schemas.js';
import type { Field } from './yaml-field.js';

const HIGHER = ['max', 'maximize', 'maximise', 'higher', 'up'];
const LOWER = ['min', 'minimize', 'minimise', 'lower', 'down'];
const MOST_CANDIDATES = 20;

/** Reads a task's `baton.score`. */
export function readScore(field: Field): Score | undefined {
  if (!field.isSet) return undefined;
  const shape = 'Write "score: {cmd: <command>, direction: max}", or min.';
  if (!field.isMap) return field.error(`${field.name} needs a command and a direction.`, shape);
  field.expectKeys(SCORE);
  const cmd = field.get('cmd', 'command').requiredText(shape);
  const direction = field.get('direction').requiredText(shape) && field.get('direction').oneOf(...HIGHER, ...LOWER);
  const candidates = field.get('candidates').integer(1) ?? 1;
  if (candidates > MOST_CANDIDATES)
    field.get('candidates').error(`A wave may have at most ${MOST_CANDIDATES} candidates.`, 'Lower it.');
  if (!cmd || !direction) return undefined;
  return {
    cmd,
    direction: HIGHER.includes(direction) ? 'max' : 'min',
    target: field.get('target').number(),
    waves: field.get('waves').integer(1) ?? 10,
    plateau: field.get('plateau').integer(1) ?? 3,
    candidates,
  };
}
