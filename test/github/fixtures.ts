import { onTestFinished } from 'vitest';
import { createClient } from '../../src/github/client.js';
import type { RepoWithId } from '../../src/github/repo.js';
import type { RunRecord } from '../../src/github/run-ref.js';
import { type Policy, parsePolicy } from '../../src/policy/policy.js';
import { type GitHub, startGitHub } from '../rig/index.js';

let lastId = 0;

/** The stand-in's first repository, through the product's own client. No workflow runs in these tests. */
export function repoOf(github: GitHub): RepoWithId {
  const api = createClient(github.actionsToken(), github.apiUrl);
  return { id: ++lastId, api, at: { owner: 'octocat', repo: 'project' }, url: github.repository.url };
}

/** A repository with one commit on `main`. */
export async function emptyProject() {
  const github = await startGitHub();
  onTestFinished(() => github.close());
  const owner = github.user();
  return { github, owner, repo: repoOf(github), main: owner.push({ 'README.md': 'A project\n' }) };
}

export function policyOf(text = ''): Policy {
  return parsePolicy(Buffer.from(text)).policy;
}

export function recordOf(changes: Partial<RunRecord> = {}): RunRecord {
  return {
    ...{ handle: `1-1-${'0'.repeat(64)}`, status: 'failed', playbook: 'default', project: '.', base: 'main' },
    ...{ commit: 'a'.repeat(40), vars: {}, select: [], awaiting: [], workflow: 'baton.yml', startedBy: 1 },
    ...{ spent: { usd: 0, tokens: 0, minutes: 0 }, handover: false, reports: true, at: 0 },
    ...changes,
  };
}
