import { createHash } from 'node:crypto';
import type { IgnoredWrites } from '../core/journal/events.js';
import { isInJournals } from '../core/run-names.js';
import type { Change } from './change-set.js';
import type { Snapshot } from './snapshot.js';
import { ancestorsOf } from './walk.js';

/** What the journal keeps of a body's change set, besides its patch. */

interface Sides {
  before: Snapshot;
  after: Snapshot;
}

/** The paths that git will not publish: ignored files, and empty folders. An ignored folder stands for all that is in it. */
export function ignoredWrites({ before, after }: Sides, changes: Change[]): IgnoredWrites | undefined {
  const files = changes.filter(({ file }) => after.files.get(file)?.isIgnored).map(({ file }) => file);
  const folders = [...after.folders].flatMap(([folder, { isEmpty }]) =>
    isEmpty && !before.folders.has(folder) ? folder : [],
  );
  const paths = new Set(
    [...files, ...folders]
      .filter((each) => !isInJournals(each))
      .map((each) => ancestorsOf(each).find((folder) => after.folders.get(folder)?.isIgnored) ?? each),
  );
  const wasThere = (each: string): boolean => before.files.has(each) || before.folders.has(each);
  if (paths.size === 0) return undefined;
  return { created: [...paths].filter((each) => !wasThere(each)), changed: [...paths].filter(wasThere) };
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
