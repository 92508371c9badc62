import path from 'node:path';
import { isInJournals } from '../../core/run-names.js';
import { covers } from '../../support/globs.js';
import { type FileState, isLink, isRegularFile } from '../snapshot.js';
import { ancestorsOf, DEPENDENCY_FOLDER, spellsOut } from '../walk.js';

export interface CarryRules {
  /** Paths and globs that travel whatever their size. */
  declared: string[];
  /** The files that travel already. */
  carried: Set<string>;
  holdsSecret(file: string): boolean;
}

const SMALL_FILE_BYTES = 64 * 1024;
const MOST_SMALL_FILES = 200;
const STAYS_BEHIND = /^(?:\.env(?:\..+|rc)?|vendor)$/;

/** Decides which of the files that are not published go along to the next job. */
export function chooseCarried(
  files: [string, FileState][],
  rules: CarryRules,
): { carried: string[]; leftBehind: string[] } {
  const carried: string[] = [];
  const small: string[] = [];
  const leftBehind = new Set<string>();

  for (const [file, state] of files) {
    const withheld = withheldPart(file, rules);
    if (withheld || !(isRegularFile(state) || isLink(state))) leftBehind.add(withheld ?? file);
    else if (isInJournals(file) || rules.carried.has(file) || rules.declared.some((pattern) => covers(pattern, file)))
      carried.push(file);
    else if (state.size <= SMALL_FILE_BYTES && !rules.holdsSecret(file)) small.push(file);
    else leftBehind.add(file);
  }

  // A marker near the top goes before a build folder's many files.
  small.sort((a, b) => ancestorsOf(a).length - ancestorsOf(b).length);
  return {
    carried: [...carried, ...small.slice(0, MOST_SMALL_FILES)],
    leftBehind: [...leftBehind, ...small.slice(MOST_SMALL_FILES)],
  };
}

/** The dependency folder or `.env` file on a path, if any. It travels only if a pattern spells out its name. */
export function withheldPart(file: string, { declared, carried }: Omit<CarryRules, 'holdsSecret'>): string | undefined {
  if (isInJournals(file) || carried.has(file)) return undefined;
  return [...ancestorsOf(file), file].find((part) => {
    const name = path.posix.basename(part);
    return (DEPENDENCY_FOLDER.test(name) || STAYS_BEHIND.test(name)) && !spellsOut(declared, name);
  });
}
