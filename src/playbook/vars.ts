import type { Vars } from './model.js';
import type { Field } from './yaml-field.js';

/** Names that differ only in case or punctuation map to the same environment variable, so they count as one var. */
function varKey(name: string): string {
  return name.toUpperCase().replace(/\W/g, '_');
}

/** Merges vars. A later layer overrides an earlier one, even if it spells the name differently. */
export function mergeVars(...layers: Vars[]): Vars {
  const entries = layers.flatMap((layer) => Object.entries(layer));
  const latest = new Map(entries.map(([name, value]) => [varKey(name), value]));
  return Object.fromEntries(entries.map(([name, value]) => [name, latest.get(varKey(name)) ?? value]));
}

export function lookUp(vars: Vars, name: string): string | undefined {
  if (Object.hasOwn(vars, name)) return vars[name];
  return Object.entries(vars).find(([other]) => varKey(other) === varKey(name))?.[1];
}

/** A mapping's values as text. Lists and mappings become JSON, and empty values are left out. */
export function readVars(field: Field): Vars {
  return asVars(field.entries());
}

export function asVars(entries: [string, Field][]): Vars {
  return Object.fromEntries(
    entries.flatMap(([name, { value }]) => {
      if (value === undefined) return [];
      return [[name, typeof value === 'string' ? value : JSON.stringify(value)]];
    }),
  );
}
