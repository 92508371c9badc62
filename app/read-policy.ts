import { branchTip } from '../src/github/refs.js';
import { restReader } from '../src/github/repo-reader-rest.js';
import { type Diagnostic, InvalidPlaybook } from '../src/playbook/diagnostics.js';
import { POLICY_FILE, type Policy, parsePolicy } from '../src/policy/policy.js';
import type { InstalledRepo } from './installed-repo.js';

/** If the policy file has errors, they are returned with the default policy. `sha` is the file's blob. */
export async function policyAt(
  repo: InstalledRepo,
  commit: string,
): Promise<{ policy: Policy; errors: Diagnostic[]; sha?: string }> {
  const reader = restReader(repo);
  const sha = (await reader.entryAt(commit, POLICY_FILE))?.sha;
  try {
    return { policy: parsePolicy(sha ? await reader.readBlob(sha) : undefined).policy, errors: [], sha };
  } catch (error) {
    if (!(error instanceof InvalidPlaybook)) throw error;
    return { policy: parsePolicy().policy, errors: error.diagnostics, sha };
  }
}

/** The default branch's policy, if it says that the app drives. */
export async function policyIfAppDrives(repo: InstalledRepo): Promise<Policy | undefined> {
  const tip = await branchTip(repo, repo.defaultBranch);
  const policy = tip === undefined ? undefined : (await policyAt(repo, tip)).policy;
  return policy?.driver === 'app' ? policy : undefined;
}
