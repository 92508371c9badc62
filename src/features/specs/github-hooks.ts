import { posix } from 'node:path';
import type { GitHubFeature } from '../../github/hooks.js';
import { changedPaths, type RepoReader, type TreeEntry } from '../../github/repo-reader.js';
import { isSpecName } from '../../playbook/spec-name.js';
import { changedSpecs } from './changed-specs.js';
import { folderForBrief, isUnderSpecPaths } from './find-specs.js';

const BRIEF_PATH = /(?:(?:^|\/)briefs\/.*|[-_./]brief)\.(?:md|markdown)$/i;

export const specsHooks: GitHubFeature = {
  async changedPlaybooks(comparison, project, { specs }) {
    const list = (commit: string): Promise<TreeEntry[]> =>
      listSpecFiles(comparison.reader, commit, project, specs.paths);
    const changed = (await changedPaths(comparison, list)).map((file) => posix.relative(project, file));
    if (changed.length === 0) return [];

    const folders = new Set(
      changed.flatMap((file) => [posix.dirname(file), posix.join(file, '../specs'), folderForBrief(file)]),
    );
    const nearby = (await list(comparison.commit)).filter(({ path }) =>
      folders.has(posix.dirname(posix.relative(project, path))),
    );
    return comparison.reader.withFiles(nearby, (top) => changedSpecs(posix.join(top, project), changed, specs.paths));
  },

  // The pull request of a brief holds new specs, and merging it is the request to build them.
  mergeStartsRuns: ({ playbook }) => isSpecName(playbook) && BRIEF_PATH.test(playbook),
};

/** The files that the policy's `specs.paths` cover at a commit. */
export async function listSpecFiles(
  reader: RepoReader,
  commit: string,
  project: string,
  patterns: string[],
): Promise<TreeEntry[]> {
  // One listing of `docs` serves all the default patterns.
  const tops = new Set(patterns.map((pattern) => /^[^*?/{[(!]+(?=\/|$)/.exec(pattern)?.[0] ?? '.'));
  tops.delete('..');
  const listed = await Promise.all([...tops].map((top) => reader.listFiles(commit, posix.join(project, top))));
  return listed
    .flatMap((files) => files ?? [])
    .filter(({ path }) => isUnderSpecPaths(posix.relative(project, path), patterns));
}
