import type { ListedChild, Loop, Spawning, Task } from './model.js';
import { readCondition } from './read-checks.js';
import { CHILD, LOOP, SPAWN } from './schemas.js';
import { readVars } from './vars.js';
import { type Field, ignoredKeys } from './yaml-field.js';

const DEFAULT_MAX_WAVES = 10;
const WAVE_KEYS = ['max_waves', 'halt_when', 'wave_check'];
export const SCRIPT_SEEDS = ['wbs', 'seeds', 'from_seed'];

/** The keys that a task may not have when it states this `mode`. */
const RULED_OUT = {
  task: ['spawn', 'converge'],
  leaf: ['spawn', 'converge'],
  spawner: ['converge'],
  converger: ['spawn'],
  gateway: ['spawn', 'converge', 'outputs'],
};

/** Whether a task loops, spawns or only waits for a review. */
export function readModes(front: Field): Pick<Task, 'gateway' | 'loop' | 'spawning'> {
  const mode = front.get('mode').oneOf('task', 'leaf', 'spawner', 'converger', 'gateway');
  for (const key of mode ? RULED_OUT[mode] : []) {
    const field = front.get(key);
    if (field.items().length > 0)
      field.error(`A task with "mode: ${mode}" cannot have "${key}".`, 'Remove one of the two.');
  }

  const loop = readLoop(front.get('converge'));
  if (mode === 'converger' && !(loop?.kind === 'converger' && (loop.haltWhen.length > 0 || loop.waveCheck))) {
    front
      .get('mode')
      .error('This converger has nothing to tell it when to stop.', 'Add converge.halt_when or converge.wave_check.');
  }
  const spawns = mode === 'spawner' || ['spawn', 'spawns', 'seed'].some((key) => front.get(key).isSet);
  for (const key of SCRIPT_SEEDS.filter((each) => front.get(each).isSet)) refuseScriptSeed(front.get(key));
  return { gateway: mode === 'gateway', loop, spawning: spawns ? readSpawning(front) : undefined };
}

function readLoop(field: Field): Loop | undefined {
  if (!field.isMap) return field.text()?.trim() ? { kind: 'prompt', prompt: field.text() ?? '' } : undefined;

  if (WAVE_KEYS.some((key) => field.get(key).isSet)) {
    field.expectKeys(WAVE_KEYS, ignoredKeys('prompt', 'cmd'));
    const waveCheck = field.get('wave_check');
    return {
      kind: 'converger',
      maxWaves: field.get('max_waves').integer(1) ?? DEFAULT_MAX_WAVES,
      haltWhen: field
        .get('halt_when')
        .items()
        .flatMap((item, index) => readCondition(item, `halt-${index + 1}`) ?? []),
      waveCheck: waveCheck.isSet ? readCondition(waveCheck, 'wave_check') : undefined,
    };
  }

  field.expectKeys(LOOP);
  const cmd = field.get('cmd').text();
  const prompt = field.get('prompt').text();
  if (cmd) return { kind: 'command', cmd };
  if (prompt) return { kind: 'prompt', prompt };
  return field.error(
    '"converge" does not say when the loop ends.',
    'Give it a prompt, a cmd, halt_when or wave_check.',
  );
}

function readSpawning(front: Field): Spawning {
  const spawn = front.get('spawn');
  spawn.expectKeys(SPAWN);
  const minChildren = spawn.get('min_children').integer(0);
  const maxChildren = spawn.get('max_children').integer(0);
  if ((minChildren ?? 0) > (maxChildren ?? Number.POSITIVE_INFINITY)) {
    spawn.get('min_children').error('"spawn.min_children" is above "spawn.max_children".', 'Lower it.');
  }

  const seed = front.get('seed');
  if (seed.isSet && seed.get('mode').value !== 'cli') refuseScriptSeed(seed);
  return {
    minChildren,
    maxChildren,
    template: spawn.get('template').text(),
    apply: spawn.get('apply').oneOf('auto', 'manual') ?? 'auto',
    listed: front.get('spawns').items().flatMap(readListedChild),
    seed: seed.isSet,
  };
}

function readListedChild(item: Field): ListedChild[] {
  item.expectKeys(CHILD, ignoredKeys('title', 'description'));
  const id = item.get('id').requiredText('Give the child an id.');
  const template = item.get('template').requiredText('Name a folder under templates/.');
  if (id === undefined || template === undefined) return [];
  const inherit = item.get('inherit_vars').flag() ?? true;
  return [{ id, template, vars: readVars(item.get('vars')), after: item.get('depends_on').texts(), inherit }];
}

function refuseScriptSeed(field: Field): void {
  field.error(
    `${field.name} asks for a JavaScript seed, which Baton does not run.`,
    'Use "mode: spawner", and run "converge spawn <id> <template>" in the body.',
  );
}
