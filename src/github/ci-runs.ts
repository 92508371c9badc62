import path from 'node:path';
import { uniqueBy } from '../support/collections.js';
import type { Pull } from './pulls.js';
import { ignoreStatus, type Repo, withRetry } from './repo.js';

/** A workflow run of the project's own CI. */
export type CiRun = Awaited<ReturnType<Repo['api']['rest']['actions']['getWorkflowRun']>>['data'];
type CiRunJob = Awaited<ReturnType<Repo['api']['rest']['actions']['getJobForWorkflowRun']>>['data'];

export async function readCiRun({ api, at }: Repo, id: number): Promise<CiRun | undefined> {
  return (await withRetry(() => api.rest.actions.getWorkflowRun({ ...at, run_id: id }).catch(ignoreStatus(404))))?.data;
}

/** Each job of a run, as its latest attempt left it. */
export function listCiJobs({ api, at }: Repo, run: number): Promise<CiRunJob[]> {
  return withRetry(() =>
    api.paginate(api.rest.actions.listJobsForWorkflowRun, { ...at, run_id: run, filter: 'latest', per_page: 100 }),
  );
}

export async function listFailedCiJobs(repo: Repo, run: number): Promise<CiRunJob[]> {
  return (await listCiJobs(repo, run)).filter(({ conclusion }) => conclusion === 'failure');
}

export function workflowFileOf(ci: Pick<CiRun, 'path'>): string {
  return ci.path.replace(/@.*/, '');
}

/** Whether `workflows` has the run's workflow, by its name or its file. Baton's `own` workflow is never listed. */
export function isListedWorkflow(ci: Pick<CiRun, 'name' | 'path'>, workflows: string[], own: string): boolean {
  const file = path.posix.basename(workflowFileOf(ci));
  return (
    file !== own && workflows.some((each) => each === '*' || each === ci.name || path.posix.basename(each) === file)
  );
}

/** The open pull request whose head the run tested. */
export async function pullOfCiRun(repo: Repo, ci: CiRun): Promise<Pull | undefined> {
  const pull = await pullOfCiBranch(repo, ci);
  return pull?.head.sha === ci.head_sha ? pull : undefined;
}

/** The open pull request of the run's branch. A run's own `pull_requests` omits forks, and may list others. */
export async function pullOfCiBranch({ api, at }: Repo, ci: CiRun): Promise<Pull | undefined> {
  const head = `${ci.head_repository?.owner.login ?? at.owner}:${ci.head_branch}`;
  const { data } = await withRetry(() => api.rest.pulls.list({ ...at, head, state: 'open', per_page: 30 }));
  return data.find((pull) => pull.head.repo?.id === ci.head_repository?.id);
}

/** A commit's workflow runs, newest first. */
export async function listCiRuns({ api, at }: Repo, commit: string): Promise<CiRun[]> {
  const { data } = await withRetry(() =>
    api.rest.actions.listWorkflowRunsForRepo({ ...at, head_sha: commit, per_page: 100 }),
  );
  return data.workflow_runs.toSorted((a, b) => b.id - a.id);
}

/** One failed run for each of the `workflows` that has failed on a branch's commit, oldest first. */
export async function listFailedCiRuns(
  repo: Repo,
  head: { ref: string; sha: string },
  workflows: string[],
  own: string,
): Promise<CiRun[]> {
  const runs = (await listCiRuns(repo, head.sha)).filter(
    (run) => run.head_branch === head.ref && isListedWorkflow(run, workflows, own),
  );
  // A later run for the same event has the last word.
  const latest = uniqueBy(runs, (run) => `${workflowFileOf(run)} ${run.event}`);
  const failed = latest.filter(({ conclusion }) => conclusion === 'failure');
  return uniqueBy(failed, workflowFileOf).reverse();
}
