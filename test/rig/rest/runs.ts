import { basename } from 'node:path';
import { UnsupportedError } from '../errors.js';
import { dispatchTrigger } from '../events/dispatch.js';
import { workflowPaths } from '../events/start-runs.js';
import { found, Refusal } from '../server/http.js';
import { jobShape, runShape } from '../shapes/run.js';
import type { Attempt } from '../workflow/attempt.js';
import type { WorkflowRun } from '../workflow/run.js';
import { type Call, created, type Endpoint, type Endpoints, fits, noContent, ok, page, redirect } from './endpoint.js';

const reading = (handle: Endpoint['handle']): Endpoint => ({ needs: ['actions:read'], handle });
const writing = (handle: Endpoint['handle']): Endpoint => ({ needs: ['actions:write'], handle });

const runOf = ({ host, params }: Call) => host.runs.get(Number(params.run_id));
const attemptOf = (call: Call) => found(runOf(call).attempts[Number(call.params.attempt_number) - 1]);

export const runEndpoints: Endpoints = {
  'actions/create-workflow-dispatch': writing(dispatch),
  'actions/get-workflow-run': reading((call) => ok(runShape(call.host, runOf(call)))),
  'actions/get-workflow-run-attempt': reading((call) => ok(runShape(call.host, runOf(call), attemptOf(call)))),
  'actions/list-workflow-runs-for-repo': reading((call) => listRuns(call)),
  'actions/list-workflow-runs': reading((call) => listRuns(call, workflowOf(call))),
  'actions/re-run-workflow': writing((call) => rerun(call, 'all')),
  'actions/re-run-workflow-failed-jobs': writing((call) => rerun(call, 'failed')),

  'actions/cancel-workflow-run': writing((call) => {
    if (runOf(call).status === 'completed') throw new Refusal(409, 'Cannot cancel a workflow run that is completed.');
    runOf(call).cancel();
    return { status: 202, body: {} };
  }),

  'actions/list-jobs-for-workflow-run': reading((call) =>
    listJobs(call, call.query.filter === 'all' ? runOf(call).attempts : [runOf(call).latest]),
  ),
  'actions/list-jobs-for-workflow-run-attempt': reading((call) => listJobs(call, [attemptOf(call)])),

  'actions/get-job-for-workflow-run': reading((call) => {
    const { run, record } = jobOf(call);
    return ok(jobShape(call.host, run, record));
  }),

  'actions/download-job-logs-for-workflow-run': reading((call) => {
    const { record } = jobOf(call);
    if (!record.job?.workspace) throw new Refusal(404, 'Not Found');
    const content = Buffer.from(record.job.servedLog);
    return redirect(call.host.blobs.downloadUrl({ name: 'job.txt', mimeType: 'text/plain', content }));
  }),
};

/** A workflow is known by its file on the default branch, or by a run that it has had. */
function workflowOf({ host, params }: Call, ran = host.runs.all.map(({ path }) => path)): string {
  const sha = host.repository.tip();
  const paths = [...(sha ? workflowPaths(host, sha) : []), ...ran];
  return found(paths.find((path) => fits(params.workflow_id, path, basename(path), host.runs.workflowId(path))));
}

function dispatch(call: Call) {
  const { host, request, grant, body } = call;
  const { dispatchDetails } = host.settings;
  if (dispatchDetails === 'rejected' && 'return_run_details' in body) {
    throw new Refusal(422, 'Invalid request.\n\n"return_run_details" is not a permitted key.');
  }
  const run = host.runs.start(dispatchTrigger(host, workflowOf(call, []), body, grant.actor));
  const isAsked = body.return_run_details || String(request.headers['x-github-api-version'] ?? '') >= '2026-03-10';
  if (!isAsked || dispatchDetails !== 'returned') return noContent;
  const { url, html_url } = runShape(host, run);
  return ok({ workflow_run_id: run.id, run_url: url, html_url });
}

function rerun(call: Call, only: 'failed' | 'all') {
  runOf(call).rerun({ only }, call.grant.actor);
  runOf(call).reportErrors();
  return created({});
}

function listRuns(call: Call, path?: string) {
  const { host, query } = call;
  const isListed = (run: WorkflowRun) =>
    fits(path, run.path) &&
    fits(query.actor, run.trigger.actor.login) &&
    fits(query.branch, run.trigger.head.branch) &&
    fits(query.head_sha, run.trigger.head.sha) &&
    fits(query.event, run.event) &&
    fits(query.status, run.status, run.conclusion) &&
    fits(query.check_suite_id, run.id) &&
    isWithin(query.created, run.createdAt);
  return page(call, host.runs.all.filter(isListed).reverse(), (run) => runShape(host, run), 'workflow_runs');
}

function isWithin(range: string | undefined, timestamp: string): boolean {
  if (range === undefined) return true;
  const [, operator, bound = ''] = /^([<>]=?)(.+)$/.exec(range) ?? [];
  if (!operator) throw new UnsupportedError(`the range ${range}`);
  const difference = Date.parse(timestamp) - Date.parse(bound);
  return difference === 0 ? operator.endsWith('=') : difference > 0 === operator.startsWith('>');
}

function listJobs(call: Call, attempts: Attempt[]) {
  const records = attempts.flatMap(({ runners }) => runners.records);
  return page(call, records, (record) => jobShape(call.host, runOf(call), record), 'jobs');
}

function jobOf({ host, params }: Call) {
  const jobs = host.runs.all.flatMap((run) =>
    run.attempts.flatMap(({ runners }) => runners.records.map((record) => ({ run, record }))),
  );
  return found(jobs.find(({ record }) => record.id === Number(params.job_id)));
}
