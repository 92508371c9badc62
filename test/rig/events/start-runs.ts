import { readTree } from '../git/trees.js';
import type { GitHubEvent, Host } from '../host.js';
import { limits } from '../limits.js';
import { actionsBot } from '../state/accounts.js';
import type { Source, Workflow } from '../workflow/parse.js';
import type { WorkflowRun } from '../workflow/run.js';
import { loadWorkflow, ownSource } from '../workflow/sources.js';
import { triggerOf } from '../workflow/trigger.js';
import { asksToSkip, isWanted } from './filters.js';

const startingEvents = ['push', 'pull_request', 'pull_request_review', 'issue_comment', 'workflow_run'];

/** Starts a run of every workflow that wants the event. */
export function startRuns(host: Host, event: GitHubEvent): void {
  if (!mayStartRuns(host, event) || asksToSkip(host, event)) return;
  const source = sourceOf(host, event);
  for (const workflow of source ? workflowsNaming(host, source, event.name) : []) {
    if (!isWanted(host, workflow, event)) continue;
    const trigger = triggerOf(host, workflow, event);
    if (event.actor === actionsBot && event.name === 'pull_request') host.runs.holdForApproval(trigger);
    else host.runs.start(trigger);
  }
}

/** Fires every schedule on the default branch, or only those with this cron expression. */
export function startScheduledRuns(host: Host, cron?: string): WorkflowRun[] {
  const source = defaultSource(host);
  return (source ? workflowsNaming(host, source, 'schedule') : []).flatMap((workflow) =>
    (workflow.events.schedule ?? [])
      .filter((entry) => cron === undefined || entry.cron === cron)
      .map((entry) => ({ name: 'schedule', payload: { schedule: entry.cron }, actor: host.accounts.owner }))
      .map((event) => host.runs.start(triggerOf(host, workflow, event))),
  );
}

function mayStartRuns(host: Host, { name, payload, actor }: GitHubEvent): boolean {
  if (!startingEvents.includes(name)) return false;
  if (name === 'workflow_run' && chainLength(host, payload.workflow_run.id) >= limits.workflowRunChain) return false;
  if (actor !== actionsBot) return true;
  if (name === 'workflow_run') return host.settings.workflowRunAfterToken;
  return name === 'pull_request' && ['opened', 'synchronize', 'reopened'].includes(payload.action);
}

function chainLength(host: Host, runId: number): number {
  const { event, payload } = host.runs.get(runId).trigger;
  return event === 'workflow_run' ? 1 + chainLength(host, payload.workflow_run.id) : 0;
}

/** Where the workflow files are read. A pull request with a conflict has no merge, and so no run. */
function sourceOf(host: Host, { name, payload }: GitHubEvent): Source | undefined {
  if (name === 'push' && !payload.deleted) return ownSource(host, payload.ref, payload.head_commit.id);
  if (!payload.pull_request) return defaultSource(host);
  const { number, base, mergeSha, mergedBy } = host.pulls.get(payload.pull_request.number);
  const ref = mergedBy ? `refs/heads/${base}` : `refs/pull/${number}/merge`;
  return mergeSha ? ownSource(host, ref, mergeSha) : undefined;
}

function defaultSource(host: Host): Source | undefined {
  const sha = host.repository.tip();
  return sha ? ownSource(host, `refs/heads/${host.repository.defaultBranch}`, sha) : undefined;
}

export function workflowPaths({ repository }: Host, sha: string): string[] {
  const paths = readTree(repository, sha, '.github/workflows/').map(({ path }) => path);
  return paths.filter((path) => /\.ya?ml$/.test(path));
}

/** Only files that mention the event are read, so one that the rig cannot run is a problem only when it matters. */
function workflowsNaming(host: Host, source: Source, event: string): Workflow[] {
  const files = [':(glob).github/workflows/*.yml', ':(glob).github/workflows/*.yaml'];
  const hits =
    host.repository.attempt(['grep', '-lwz', event, source.sha, '--', ...files], { about: [source.sha] }) ?? '';
  return (hits.match(/\.github\/[^\0]+/g) ?? []).flatMap((path) => {
    try {
      return loadWorkflow(host, source, path);
    } catch (error) {
      host.problems.add(error);
      return [];
    }
  });
}
