import type { Git } from './git.js';

/** The `filter` attribute of those files that have one. Empty outside a repository. */
export async function filtersOf(git: Git, files: string[]): Promise<Map<string, string>> {
  if (files.length === 0) return new Map();
  const output = await git.maybe(['check-attr', '-z', '--stdin', 'filter'], { input: files.join('\0') });
  const answers = [...(output ?? '').matchAll(/([^\0]+)\0filter\0([^\0]*)\0/g)];
  return new Map(
    answers.flatMap(([, file = '', filter = '']) =>
      filter === 'unspecified' || filter === 'unset' ? [] : [[file, filter] as const],
    ),
  );
}
