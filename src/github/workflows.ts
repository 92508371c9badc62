import { messageOf, UserError } from '../support/errors.js';
import type { DispatchRequest } from './dispatch-request.js';
import { ignoreStatus, type Repo, statusOf, withRetry } from './repo.js';

export interface Workflow {
  /** The name of the workflow's file. */
  file: string;
  /** The branch to run the workflow from: the default branch, which no agent can write. */
  ref: string;
}

/** A retried dispatch may start two workflow runs. The run ref lets only the first do anything. */
export async function dispatch({ api, at }: Repo, { file, ref }: Workflow, request: DispatchRequest): Promise<void> {
  const inputs = { request: JSON.stringify(request) };
  await withRetry(() => api.rest.actions.createWorkflowDispatch({ ...at, workflow_id: file, ref, inputs })).catch(
    (error) => {
      const needs =
        statusOf(error) === 403
          ? 'the permission "actions: write"'
          : `to be on ${ref}, with a workflow_dispatch input named "request"`;
      throw new UserError(
        `Another run of ${file} cannot be started: ${messageOf(error)}. The workflow needs ${needs}.`,
      );
    },
  );
}

/** False if the workflow run is already over. */
export async function cancelRun({ api, at }: Repo, id: number): Promise<boolean> {
  return (
    (await withRetry(() => api.rest.actions.cancelWorkflowRun({ ...at, run_id: id }).catch(ignoreStatus(404, 409)))) !==
    undefined
  );
}

/** The page of the job for each matrix value, or the workflow run's page if the job cannot be found. */
export async function locateJobs(repo: Repo, run: string, names: string[]): Promise<Record<string, string>> {
  const { api, at } = repo;
  const jobs = await api
    .paginate(api.rest.actions.listJobsForWorkflowRun, { ...at, run_id: Number(run), filter: 'all', per_page: 100 })
    .catch(() => []);
  const pages = new Map(jobs.map((job) => [/([^\s(]+)\)$/.exec(job.name)?.[1], job.html_url]));
  return Object.fromEntries(names.map((name) => [name, pages.get(name) ?? runUrl(repo, run)]));
}

export function runUrl({ url }: Pick<Repo, 'url'>, run: string | number): string {
  return `${url}/actions/runs/${run}`;
}
