import type { Host } from '../host.js';
import type { Attempt } from '../workflow/attempt.js';
import type { WorkflowRun } from '../workflow/run.js';
import type { JobRecord } from '../workflow/runners.js';
import { accountShape, linksUnder, nodeId } from './account.js';
import { relatedPulls } from './pull.js';
import { linksOf, longAgo, repositoryShape } from './repository.js';

export function runShape(host: Host, run: WorkflowRun, attempt: Attempt = run.latest) {
  const { api, web } = linksOf(host);
  const { head, actor } = run.trigger;
  const { sha, tree, message, author, committer } = run.headCommit;
  const url = `${api}/actions/runs/${run.id}`;
  const workflow = workflowShape(host, run);
  return {
    ...linksUnder(url, 'jobs logs cancel rerun artifacts check_suite'),
    id: run.id,
    node_id: nodeId('WFR', run.id),
    // With `run-name`, GitHub puts the title here too, so only `path` tells the workflow.
    name: run.trigger.workflow['run-name'] ? run.title : workflow.name,
    display_title: run.title,
    path: run.path,
    event: run.event,
    status: attempt.status,
    conclusion: attempt.conclusion,
    run_number: run.number,
    run_attempt: attempt.number,
    workflow_id: workflow.id,
    workflow_url: workflow.url,
    check_suite_id: run.id,
    check_suite_node_id: nodeId('CS', run.id),
    url,
    html_url: `${web}/actions/runs/${run.id}`,
    previous_attempt_url: attempt.number > 1 ? `${url}/attempts/${attempt.number - 1}` : null,
    actor: accountShape(host, actor),
    triggering_actor: accountShape(host, attempt.actor),
    head_branch: head.branch,
    head_sha: sha,
    head_commit: { id: sha, tree_id: tree, message, timestamp: committer.date, author, committer },
    repository: repositoryShape(host),
    head_repository: repositoryShape(host, head.fork),
    pull_requests: head.fork ? [] : relatedPulls(host, sha, head.branch),
    created_at: run.createdAt,
    run_started_at: attempt.createdAt,
    updated_at: attempt.updatedAt,
  };
}

export function workflowShape(host: Host, { path, trigger }: WorkflowRun) {
  const { api, web } = linksOf(host);
  const id = host.runs.workflowId(path);
  const url = `${api}/actions/workflows/${id}`;
  return {
    id,
    node_id: nodeId('W', id),
    name: trigger.workflow.name ?? path,
    path,
    state: 'active',
    url,
    html_url: `${web}/blob/${host.repository.defaultBranch}/${path}`,
    badge_url: `${url}/badge.svg`,
    created_at: longAgo,
    updated_at: longAgo,
  };
}

export function jobShape(host: Host, run: WorkflowRun, record: JobRecord) {
  const { api, web } = linksOf(host);
  const { id, name, attempt, status, labels, createdAt, completedAt = null, job } = record;
  return {
    id,
    node_id: nodeId('CR', id),
    name,
    status,
    conclusion: job?.conclusion ?? null,
    steps: stepsOf(record).map((step, index) => ({ ...step, number: index + 1, status: 'completed' })),
    run_id: run.id,
    run_attempt: attempt,
    run_url: `${api}/actions/runs/${run.id}`,
    workflow_name: run.trigger.workflow.name ?? run.path,
    head_sha: run.trigger.head.sha,
    head_branch: run.trigger.head.branch,
    url: `${api}/actions/jobs/${id}`,
    html_url: `${web}/actions/runs/${run.id}/job/${id}`,
    check_run_url: `${api}/check-runs/${id}`,
    labels,
    runner_id: null,
    runner_name: null,
    runner_group_id: null,
    runner_group_name: null,
    created_at: createdAt,
    started_at: createdAt,
    completed_at: completedAt,
  };
}

/** GitHub counts its own first step, so the workflow's steps start at 2. */
function stepsOf({ job }: JobRecord) {
  if (!job?.workspace) return [];
  const own = (name: string) => ({ name, conclusion: 'success' });
  const steps = job.steps.map(({ title, conclusion }) => ({ name: title, conclusion }));
  return [own('Set up job'), ...steps, own('Complete job')];
}
