import fs from 'node:fs';
import path from 'node:path';
import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import type { Playbook } from '../../playbook/model.js';
import type { JobCheckout } from '../job-checkout.js';
import { runBranch, type Source } from '../source-commit.js';
import { openCheckpoint } from '../stores/checkpoint.js';
import { IsolatedRunStore } from '../stores/isolated-run.js';
import { lockHolder } from '../stores/run-lock.js';
import type { EarlierRun } from './adopt-work.js';
import { wasSquashed } from './own-commits.js';

/** The isolated runs of a playbook, among those in the folder `runs`, whose work a run of `source` may take over. */
export async function earlierLocalRuns(
  checkout: JobCheckout,
  runs: string,
  identity: Pick<Playbook, 'name' | 'key'>,
  source: Omit<Source, 'policy'>,
): Promise<EarlierRun[]> {
  const { git } = checkout;
  const found: EarlierRun[] = [];
  for (const name of fs.readdirSync(runs)) {
    const store = new IsolatedRunStore(path.join(runs, name));
    const { base, handle } = store;
    const isOfOtherBranch =
      base !== source.base && runBranch(identity, { ...source, base, isDefault: false }) === `baton/${name}`;
    const isOfDefaultBranch =
      !source.isDefault && runBranch(identity, { ...source, isDefault: true }) === `baton/${name}`;
    if (!handle || !(isOfOtherBranch || isOfDefaultBranch) || lockHolder(store.folder)) continue;

    // Git may have pruned the commits of a deleted branch.
    const opened = await openCheckpoint({ ...checkout, store: store.store() }, handle).catch(() => undefined);
    if (opened && isOfDefaultBranch) found.push({ ...opened, isOfDefaultBranch });
    if (!opened || isOfDefaultBranch) continue;
    const { commit } = positionOf(fold(opened.events)).source;
    const fork = await git.maybe(['merge-base', commit, source.commit]);
    if (fork === commit || (fork && (await wasSquashed(git, fork, commit, source.commit)))) found.push(opened);
  }
  return found;
}
