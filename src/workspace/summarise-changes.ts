import { createHash } from 'node:crypto';
import type { IgnoredWrites } from '../core/journal/events.js';
import { isInJournals } from '../core/run-names.js';
import { covers } from '../support/globs.js';
import { isMadeBy, type Sides } from './authorship.js';
import type { Change } from './change-set.js';
import type { FileState, FolderState, Snapshot } from './snapshot.js';
import { ancestorsOf } from './walk.js';

/** What the journal keeps of a body's change set, besides its patch. */

const MOST_CLEARED = 200;
const MOST_FILES = 1_000;

/**
 * The paths that git will not publish: ignored files, empty folders, and the untracked files of `setup`, unless `isOutput`.
 * `inDependencies` are written paths that snapshots skip. An ignored folder stands for all that is in it.
 */
export function ignoredWrites(
  sides: Sides,
  changes: Change[],
  isOutput: (file: string) => boolean,
  inDependencies: string[] = [],
): IgnoredWrites | undefined {
  const { before, after } = sides;
  const written = changes
    .map(({ file }) => file)
    .filter((file) => after.files.get(file)?.isIgnored || (isMadeBy('setup', after, file) && !isOutput(file)));
  // An agent can hide the work of an earlier attempt, by adding an ignore rule.
  const hidden = [...(after.authors?.keys() ?? [])].filter(
    (file) =>
      isMadeBy('agent', after, file) && before.files.get(file)?.isIgnored === false && after.files.get(file)?.isIgnored,
  );
  const folders = [...after.folders].flatMap(([folder, { isEmpty }]) =>
    isEmpty && !before.folders.has(folder) ? folder : [],
  );
  const files = [...written, ...hidden, ...folders].filter((each) => !isInJournals(each));
  const paths = topmostIgnored(after, [...files, ...inDependencies]);
  const cleared = clearedPaths(sides).slice(0, MOST_CLEARED);
  if (paths.length + cleared.length === 0) return undefined;

  const newlyHidden = new Set(topmostIgnored(after, hidden));
  const wasThere = (each: string): boolean =>
    newlyHidden.has(each)
      ? [...before.files.keys()].some((file) => covers(each, file) && !isMadeBy('agent', before, file))
      : before.files.has(each) ||
        before.folders.has(each) ||
        [each, ...ancestorsOf(each)].some((folder) => before.skipped.has(folder));
  return {
    created: paths.filter((each) => !wasThere(each)),
    changed: paths.filter(wasThere),
    cleared: cleared.length > 0 ? cleared : undefined,
    files: files.length <= MOST_FILES ? files : undefined,
  };
}

/** The paths that were ignored or an empty folder, and that are now gone or can be published. */
function clearedPaths({ before, after }: Sides): string[] {
  const states = [...before.files, ...before.folders];
  const unpublished = states.flatMap(([each, state]) => (isUnpublished(state) ? each : []));
  return topmostIgnored(before, unpublished).filter((each) => {
    const now = after.files.get(each) ?? after.folders.get(each);
    if (!now) return !after.skipped.has(each);
    // A folder that was empty may have been filled with ignored files, which are then named in its place.
    return !isUnpublished(now);
  });
}

function isUnpublished(state: FileState | FolderState): boolean {
  return state.isIgnored || ('isEmpty' in state && state.isEmpty);
}

function topmostIgnored({ folders }: Snapshot, paths: string[]): string[] {
  const outside = paths.filter((each) => !isInJournals(each));
  return [
    ...new Set(outside.map((each) => ancestorsOf(each).find((folder) => folders.get(folder)?.isIgnored) ?? each)),
  ];
}

/** The XOR of a hash of each changed file's old and new state. A change and its revert therefore have the same delta. */
export function deltaOf({ before, after }: Sides, changes: Change[]): string {
  let delta = 0n;
  for (const { file } of changes) {
    for (const state of [before.files.get(file), after.files.get(file)]) {
      if (!state) continue;
      const hash = createHash('sha256').update(`${file}\0${state.id ?? state.stamp}\0${state.mode & 0o100}`);
      delta ^= hash.digest().readBigUInt64BE();
    }
  }
  return delta.toString(16);
}
