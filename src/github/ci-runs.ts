import path from 'node:path';
import type { Pull } from './pulls.js';
import { ignoreStatus, type Repo, withRetry } from './repo.js';

/** A workflow run of the project's own CI. */
export type CiRun = Awaited<ReturnType<Repo['api']['rest']['actions']['getWorkflowRun']>>['data'];

export async function readCiRun({ api, at }: Repo, id: number): Promise<CiRun | undefined> {
  return (await withRetry(() => api.rest.actions.getWorkflowRun({ ...at, run_id: id }).catch(ignoreStatus(404))))?.data;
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

/** The open pull request whose head the run tested. A run's own `pull_requests` omits forks, and may list others. */
export async function pullOfCiRun({ api, at }: Repo, ci: CiRun): Promise<Pull | undefined> {
  const head = `${ci.head_repository?.owner.login ?? at.owner}:${ci.head_branch}`;
  const { data } = await withRetry(() => api.rest.pulls.list({ ...at, head, state: 'open', per_page: 30 }));
  return data.find((pull) => pull.head.sha === ci.head_sha && pull.head.repo?.id === ci.head_repository?.id);
}
