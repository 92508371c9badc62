import path from 'node:path';
import { type Diagnostic, InvalidPlaybook } from '../src/playbook/diagnostics.js';
import { POLICY_FILE, type Policy, parsePolicy } from '../src/policy/policy.js';
import type { InstalledRepo } from './installed-repo.js';
import { blob, folderAt, tipOf } from './read-repository.js';

/** A policy with errors comes with them, and is the default one. `sha` is the file's. */
export async function policyAt(
  repo: InstalledRepo,
  commit: string,
): Promise<{ policy: Policy; errors: Diagnostic[]; sha?: string }> {
  const { dir, base } = path.posix.parse(POLICY_FILE);
  const sha = (await folderAt(repo, commit, dir)).find(({ name }) => name === base)?.sha;
  try {
    return { policy: parsePolicy(sha ? await blob(repo, sha) : undefined).policy, errors: [], sha };
  } catch (error) {
    if (!(error instanceof InvalidPlaybook)) throw error;
    return { policy: parsePolicy().policy, errors: error.diagnostics, sha };
  }
}

/** The default branch's policy, if it says that the app drives. */
export async function policyIfAppDrives(repo: InstalledRepo): Promise<Policy | undefined> {
  const tip = await tipOf(repo, repo.defaultBranch);
  const policy = tip === undefined ? undefined : (await policyAt(repo, tip)).policy;
  return policy?.driver === 'app' ? policy : undefined;
}
