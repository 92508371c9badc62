import { expect, test } from 'vitest';

import { SEED, sized } from './campaign.js';
import { playWeek } from './team-week.js';
import { WorldInMemory } from './world-in-memory.js';
import { worldInRig } from './world-in-rig.js';

const seeds = (count: number): number[] => Array.from({ length: count }, (_, index) => (SEED - 1) * count + index + 1);

test('random weeks of a team hold against the pure run logic', async () => {
  const actions = new Set<string>();
  for (const seed of seeds(sized(300, 10_000))) {
    for (const day of await playWeek(new WorldInMemory(), seed, 20, expect)) actions.add(day.split(' ')[0]);
  }
  expect(actions.size, 'every kind of action was played').toBe(10);
});

const SETTINGS = [
  ['workflow', 'specs'],
  ['app', 'playbook'],
  ['workflow', 'playbook'],
  ['app', 'specs'],
] as const;
const weeks = seeds(sized(2, 8)).map((seed) => [seed, ...SETTINGS[(seed - 1) % SETTINGS.length]] as const);

test.each(weeks)('random week %i holds in the rig, under the %s driver, with %s', async (seed, driver, form) => {
  await playWeek(await worldInRig(driver, form), seed, sized(5, 10), expect);
});
