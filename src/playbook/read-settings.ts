import { didYouMean } from '../support/suggest.js';
import { type Field, idleKeys } from './field.js';
import type { Hook, Publishing, RunSettings, Vars } from './model.js';
import { HOOK, INPUT, RUN, STALL } from './schemas.js';
import { lookUp, mergeVars } from './vars.js';

export function readRunSettings(run: Field): RunSettings {
  run.expectKeys(RUN, {
    ...idleKeys('mode', 'maxGoals', 'maxIterations'),
    resume: 'A run always resumes; --fresh starts over.',
    maxStallCount: 'Use run.stall.maxConsecutive.',
  });
  const stall = run.get('stall');
  stall.expectKeys(STALL);
  return {
    maxTaskAttempts: run.get('maxTaskAttempts').integer(1) ?? 3,
    maxDurationMs: run.get('maxDuration').duration(),
    workers: run.get('workers').integer(1),
    maxStalls: stall.get('maxConsecutive').integer(0) ?? 2,
    stallBackoffMs: stall.get('backoffMs').integer(0) ?? 0,
  };
}

export interface Inputs {
  defaults: Vars;
  given: Vars;
  key?: string;
  lacks: string[];
}

/** Settles the playbook's inputs against the values given. Those that it does not declare pass through. */
export function readInputs(playbook: Field, vars: Vars, required: boolean): Inputs {
  const inputs = playbook
    .get('inputs')
    .entries()
    .map(([name, field]) => {
      // A scalar is the input's description, not its default.
      if (field.isMap) field.expectKeys(INPUT);
      return { name, field, isRequired: field.get('required').flag() ?? false, fallback: field.get('default').text() };
    });
  const defaults = Object.fromEntries(
    inputs.flatMap(({ name, fallback }) => (fallback === undefined ? [] : [[name, fallback]])),
  );
  const written = mergeVars(defaults, vars);
  const expand = (values: Vars): Vars =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        value.replace(/\$\{([\w-]+)\}/g, (reference, other: string) =>
          Object.hasOwn(written, other) && other !== name ? (written[other] ?? '') : reference,
        ),
      ]),
    );

  const lacking = inputs.filter(({ name, isRequired }) => isRequired && !lookUp(written, name));
  for (const { name, field } of required ? lacking : [])
    field.error(
      `The input "${name}" is required, and has no value.`,
      `Pass --var ${name}=<value>, or "vars" in the Action.`,
    );

  const names = inputs.map(({ name }) => name);
  const keyName = playbook.get('key').text() ?? inputs.find(({ isRequired }) => isRequired)?.name;
  if (keyName !== undefined && !names.includes(keyName)) {
    playbook
      .get('key')
      .warn(`"key" names ${keyName}, which is not under "inputs".`, didYouMean(keyName, names, 'Declare it there.'));
  }
  return {
    defaults: expand(defaults),
    given: expand(vars),
    lacks: lacking.map(({ name }) => name),
    key: (keyName && lookUp(expand(written), keyName)) || undefined,
  };
}

export function readHooks(list: Field): Hook[] {
  return list.items().flatMap((item, index) => {
    item.expectKeys(HOOK);
    if (item.get('fn').get('builtin').isSet) return [];

    const on =
      item.get('on').requiredText('Use task:start, task:complete or task:fail.') &&
      item.get('on').oneOf('task:start', 'task:complete', 'task:fail');
    const cmd = item.get('fn').get('shell').requiredText('Write "fn: {shell: <command>}".');
    if (!on || !cmd) return [];
    const filter = item.get('filter');
    filter.expectKeys(['tags', 'taskIds']);
    return {
      id: item.get('id').text() ?? `hook-${index + 1}`,
      on,
      cmd,
      tags: [...item.get('tags').texts(), ...filter.get('tags').texts()],
      taskIds: [...item.get('taskIds').texts(), ...filter.get('taskIds').texts()],
      blocking: item.get('blocking').flag() ?? false,
    };
  });
}

/** Baton commits each task and opens a pull request anyway. The built-in hooks say how those read. */
export function readPublishing(hooks: Field): Publishing {
  const builtins = hooks.items().map((item) => item.get('fn'));
  const named = builtins.map((fn) => fn.get('builtin').oneOf('git-commit', 'pr-create'));
  const [commit, pull] = (['git-commit', 'pr-create'] as const).map((name) =>
    builtins[named.indexOf(name)]?.get('config'),
  );
  commit?.expectKeys(['messageTemplate', 'skipClean']);
  pull?.expectKeys(['titleTemplate', 'bodyTemplate', 'labels', 'draft'], {
    baseBranch: 'The pull request targets the source branch.',
  });
  return {
    commit: commit?.get('messageTemplate').text(),
    title: pull?.get('titleTemplate').text(),
    body: pull?.get('bodyTemplate').text(),
    labels: pull?.get('labels').texts() ?? [],
    draft: pull?.get('draft').flag() ?? true,
  };
}
