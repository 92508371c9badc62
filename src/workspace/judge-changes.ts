import { covers } from '../support/globs.js';
import type { Redactor } from '../support/secrets/redactor.js';
import type { Change, ChangeSet } from './change-set.js';
import type { Protection } from './protection.js';
import type { Unpublishable } from './unpublishable.js';

export interface ChangeRules {
  protection?: Protection;
  /** Folders whose files came with a submodule's new commit. The folder is judged in their place. */
  movedSubmodules?: string[];
  /** Set to find what cannot be published. It holds the paths that could not be at an earlier judgement. */
  earlierUnpublishable?: string[];
  /** Knows the secrets. A plan job holds none, so it gives no redactor. */
  redactor?: Redactor;
  /** Ignored files are searched for secrets only under these paths and globs. */
  declared?: string[];
  /** Files to search even if they are unchanged, each with the content whose secrets are nobody's doing. */
  suspects?: Map<string, Buffer | undefined>;
}

export interface ChangeVerdict {
  /** Changes to protected files. None of them may stay. */
  forbidden: Change[];
  /** The changes that are left once those are undone. With none, a loop has made no progress. */
  allowed: Change[];
  /** The files that gain a secret, in their content or their name. */
  secrets: string[];
  unpublishable: Unpublishable[];
}

/** Longer than any form of a secret, so that none is missed where two slices of a file meet. */
const OVERLAP = 4096;
const SLICE = 16 * 1024 * 1024;
/** Bounds the memory that a wide change takes. */
const FILES_AT_ONCE = 500;

/** The one judgement of a change set. The job that made the changes and the plan that takes them both call it. */
export async function judgeChanges(changeSet: ChangeSet, rules: ChangeRules): Promise<ChangeVerdict> {
  const { protection, movedSubmodules = [], earlierUnpublishable: earlier } = rules;
  const isForbidden = ({ file }: Change): boolean =>
    protection?.forbids(movedSubmodules.find((folder) => covers(folder, file)) ?? file) ?? false;
  const allowed = changeSet.changes.filter((change) => !isForbidden(change));
  return {
    forbidden: changeSet.changes.filter(isForbidden),
    allowed,
    secrets: await findSecrets(changeSet, allowed, rules),
    unpublishable: earlier ? await changeSet.findUnpublishable(allowed, earlier) : [],
  };
}

async function findSecrets(
  { read }: ChangeSet,
  changes: Change[],
  { redactor, declared = [], suspects = new Map() }: ChangeRules,
): Promise<string[]> {
  if (!redactor || redactor.isIdle) return [];
  const written = changes
    .filter(
      ({ file, how, isIgnored }) => how !== 'deleted' && (!isIgnored || declared.some((each) => covers(each, file))),
    )
    .map(({ file }) => file);
  const files = [...new Set([...written, ...suspects.keys()])];

  const found: string[] = [];
  for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
    const batch = files.slice(start, start + FILES_AT_ONCE);
    const contents = await read('after', batch);
    for (const [index, file] of batch.entries()) {
      const content = contents[index];
      if (!content || !holdsSecret(redactor, file, content)) continue;
      const [before] = suspects.has(file) ? [suspects.get(file)] : await read('before', [file]);
      if (holdsSecret(redactor, file, content, before && `${file}\0${before}`)) found.push(file);
    }
  }
  return found;
}

/** Whether a file's name or content holds a secret that the text `before` did not. */
export function holdsSecret(redactor: Redactor, file: string, content: Buffer, before?: string): boolean {
  for (let start = 0; start < content.length; start += SLICE) {
    if (redactor.finds(content.toString('utf8', start, start + SLICE + OVERLAP), before)) return true;
  }
  return redactor.finds(file, before);
}
