import { UserError } from '../../../support/errors.js';
import type { Json } from '../ci-job.js';
import { isMap, lookUp } from './values.js';

type Values = Record<string, Json>;

export interface Leg {
  values: Values;
  /** What GitHub lists after the job's name: the values, without those that `include` added to an existing leg. */
  label: string;
}

const MOST_LEGS = 256;
const MOST_COMBINATIONS = 20_000;

/** `where` names the file and the job, for errors. */
export function expandMatrix({ include, exclude, ...axes }: Values, where: string): Leg[] {
  const tooLarge = new UserError(`${where}: The matrix is over GitHub's limit of ${MOST_LEGS} jobs. Make it smaller.`);
  let combinations: Values[] = Object.keys(axes).length > 0 ? [{}] : [];
  for (const [name, values] of Object.entries(axes)) {
    if (!Array.isArray(values)) throw new UserError(`${where}: The matrix's "${name}" is not a list. Make it one.`);
    if (combinations.length * values.length > MOST_COMBINATIONS) throw tooLarge;
    combinations = combinations.flatMap((leg) => values.map((value) => ({ ...leg, [name]: value })));
  }

  const legs = combinations.filter((leg) => !mapsIn(exclude).some((entry) => contains(leg, entry))).map(toLeg);
  const added = mapsIn(include).flatMap((entry) => {
    const pairs = Object.entries(entry);
    const filter = Object.fromEntries(pairs.filter(([key]) => Object.hasOwn(axes, key)));
    const extra = Object.fromEntries(pairs.filter(([key]) => !Object.hasOwn(axes, key)));
    const extended = legs.filter(({ values }) => contains(values, filter));
    for (const leg of extended) leg.values = { ...leg.values, ...extra };
    return extended.length > 0 ? [] : [toLeg({ ...filter, ...extra })];
  });
  if (legs.length + added.length > MOST_LEGS) throw tooLarge;
  return [...legs, ...added];
}

function toLeg(values: Values): Leg {
  return { values, label: leaves(values).join(', ') };
}

function leaves(value: Json): string[] {
  if (value === null || value === '') return [];
  return typeof value === 'object' ? Object.values(value).flatMap(leaves) : [String(value)];
}

function mapsIn(list: Json | undefined): Values[] {
  return Array.isArray(list) ? list.filter((item) => isMap(item)) : [];
}

/** GitHub compares each leaf with `==`, which ignores case, and takes `18` for `'18'`. */
function contains(whole: Json | undefined, part: Json): boolean {
  if (typeof part === 'object' && part !== null) {
    if (typeof whole !== 'object' || whole === null) return false;
    return Object.entries(part).every(([key, value]) => contains(lookUp<Json>({ ...whole } as Values, key), value));
  }
  if (typeof whole === 'string' && typeof part === 'string') return whole.toLowerCase() === part.toLowerCase();
  return Number(whole ?? null) === Number(part);
}
