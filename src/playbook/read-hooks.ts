import type { Hook, Publishing } from './model.js';
import { HOOK } from './schemas.js';
import type { Field } from './yaml-field.js';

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

/** Baton always commits and opens a pull request, so the hooks `git-commit` and `pr-create` only set the wording. */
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
