import path from 'node:path';
import { covers, isGlob } from '../../support/globs.js';
import { isMadeBy, isMadeByCheck, type Sides, workBetween } from '../authorship.js';
import type { Change } from '../change-set.js';
import { type FileState, isLink, isRegularFile } from '../snapshot.js';
import { withheldPart } from './carried-files.js';

export interface PublishRules {
  /** The files that the two trees hold so far. */
  tracked: Pick<Set<string>, 'has'>;
  carried: Set<string>;
  /** Paths and globs that travel even if they are ignored. */
  declared: string[];
  /** Paths and globs that are published whoever wrote them. */
  outputs: string[];
  /** Whether a file is in a submodule, or in another repository inside the repository. */
  isInRepository(file: string): boolean;
}

export interface ChosenFiles {
  published: string[];
  /** The published files that the work deleted. */
  deleted: string[];
  /** The files that were written and are not published. They may be carried. */
  unpublished: [string, FileState][];
}

/** Decides which of a working tree's files go to the branch. */
export function choosePublished(sides: Sides & { changes: Change[] }, rules: PublishRules): ChosenFiles {
  const { changes, before, after } = sides;
  const { tracked, carried, declared, outputs } = rules;
  const work = workBetween(sides);
  const worked = new Set(work.map(({ file }) => file));
  const changed = new Set(changes.map(({ file }) => file));
  const isCovered = (patterns: string[], file: string): boolean =>
    patterns.some((pattern) => covers(pattern, file)) && !withheldPart(file, { declared, carried });

  // An output such as `.` or `*.json` also covers what an earlier step left there, which may be a credential.
  const narrowOutputs = outputs.filter((output) => output !== '.' && !isGlob(output.split(path.posix.sep)[0] ?? ''));
  const isWork = (file: string): boolean => {
    if (!isMadeByCheck(after, file) && !isMadeBy('setup', after, file)) return true;
    const isUnignored = before.files.get(file)?.isIgnored && !isMadeBy('setup', after, file);
    return isCovered(changed.has(file) || isUnignored ? outputs : narrowOutputs, file);
  };

  const published: string[] = [];
  const unpublished: [string, FileState][] = [];
  for (const [file, state] of after.files) {
    if (rules.isInRepository(file)) continue;
    if (tracked.has(file)) {
      if (worked.has(file)) published.push(file);
    } else if (!state.isIgnored && (isRegularFile(state) || isLink(state)) && isWork(file)) {
      published.push(file);
    } else if (changed.has(file) || (!carried.has(file) && isCovered(declared, file))) {
      unpublished.push([file, state]);
    }
  }
  const deleted = work.flatMap(({ file, how }) => (how === 'deleted' && tracked.has(file) ? file : []));
  return { published, deleted, unpublished };
}
