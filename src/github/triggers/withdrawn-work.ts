import { posix } from 'node:path';
import { isSpecName } from '../../playbook/spec-name.js';
import type { Policy } from '../../policy/policy.js';
import { type DispatchRequest, idForCause } from '../dispatch-request.js';
import { downloadFiles } from '../download-files.js';
import type { GitHubFeature } from '../hooks.js';
import { withRetry } from '../repo.js';
import type { Comparison, RepoReader } from '../repo-reader.js';
import { dispatchRequestFor, type KnownRun, type RunRecord } from '../run-ref.js';
import { findChangedPlaybooks, hasPlaybook } from './changed-playbooks.js';
import { type RunFinder, runOnBranch } from './run-on-branch.js';

export interface PushToProject {
  comparison: Comparison;
  branch: string;
  project: string;
  /** The playbooks that the push starts anyway. */
  started: string[];
}

/**
 * The runs with an open pull request from which a push has taken work, each with the request that tells it so. A push
 * withdraws what the opposite push would start.
 */
export async function findWithdrawals(
  finder: RunFinder,
  { comparison, branch, project, started }: PushToProject,
  policy: Policy,
  features: GitHubFeature[],
): Promise<{ run: KnownRun; request: DispatchRequest & { id: string } }[]> {
  const { reader, commit, bases } = comparison;
  const [before] = bases;
  if (before === undefined) return [];
  const opposite = await findChangedPlaybooks(reversed(reader, before, commit), project, policy, features);
  const names = opposite.filter((name) => !started.includes(name));
  if (names.length === 0) return [];

  const { api, at } = finder.repo;
  const pulls = await withRetry(() =>
    api.paginate(api.rest.pulls.list, { ...at, base: branch, state: 'open', per_page: 100 }),
  );
  const found = [];
  for (const { head, base } of pulls) {
    const run = head.repo?.id === base.repo.id ? await runOnBranch(finder, head.ref) : undefined;
    if (run?.record.project !== project || run.record.base !== branch || !names.includes(run.record.playbook)) continue;
    // From its own source, a run follows the base, or finds that its playbook is gone. It never follows a base backwards.
    const source = (await isResetWithPlaybook(comparison, run.record)) ? undefined : run.record.commit;
    const id = idForCause('withdrawal', commit, run.name);
    found.push({ run, request: { ...dispatchRequestFor(run.record), commit: source, id } });
  }
  return found;
}

/** A clone's reader offers the files that are checked out, which are those after the push, so this one reads blobs. */
export function reversed(reader: RepoReader, before: string, after: string): Comparison {
  const withFiles: RepoReader['withFiles'] = (files, read) => downloadFiles(reader, files, () => true, read);
  return { reader: { ...reader, withFiles }, commit: before, bases: [after] };
}

/** Whether the branch has been set back to before the run's source, and the playbook is still there. */
async function isResetWithPlaybook({ reader, commit }: Comparison, record: RunRecord): Promise<boolean> {
  const { project, playbook } = record;
  if (!(await reader.hasCommit(record.commit)) || (await reader.mergeBase(commit, record.commit)) !== commit)
    return false;
  if (!isSpecName(playbook)) return hasPlaybook(reader, commit, project, playbook);
  return (await reader.entryAt(commit, posix.join(project, playbook))) !== undefined;
}
