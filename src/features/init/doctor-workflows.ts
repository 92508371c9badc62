import type { ProjectFiles } from '../../playbook/project-files.js';
import type { Field } from '../../playbook/yaml-field.js';
import type { Policy } from '../../policy/policy.js';
import { normalisePath } from '../../support/globs.js';
import { batonStepOf, REUSABLE, workflowFiles } from './baton-workflows.js';
import { type DoctorFinding, okFinding } from './doctor-finding.js';
import { ONLY_OWN_PULLS } from './workflow-files.js';

const PERMISSIONS = ['actions', 'contents', 'pull-requests', 'statuses'];
const TRIGGERS = [
  { event: 'issue_comment', type: 'created', finding: 'It does not hear /baton commands.' },
  { event: 'pull_request_review', type: 'submitted', finding: 'It does not hear reviews that request changes.' },
  { event: 'pull_request', type: 'synchronize', finding: "It does not check people's commits on Baton's branches." },
];

/**
 * Checks the workflows that run Baton. `files` is at the top of the repository. `keys` has a list of variables for each
 * agent, which needs any one of them.
 */
export function checkWorkflows(
  files: ProjectFiles,
  project: string,
  keys: string[][],
  driver: Policy['driver'] = 'workflow',
): DoctorFinding[] {
  const findings = workflowFiles(files).flatMap((file) => {
    const workflow = files.yaml(file);
    if (!workflow && /baton/i.test(file))
      return [
        {
          topic: file,
          level: 'error',
          finding: 'It is not valid YAML.',
          fix: 'Correct it, or delete it and run: baton init',
        } as const,
      ];
    if (!workflow || workflow.get('on').get('workflow_call').isSet) return [];
    const jobs = workflow
      .get('jobs')
      .entries()
      .filter(
        ([, job]) =>
          !job.get('uses').isSet || normalisePath(job.get('with').get('working-directory').text() ?? '.') === project,
      )
      .map(([, job]) => job);
    const problems = jobs
      .map((job) => problemsOfJob(files, workflow, job, keys))
      .filter((found) => found !== undefined);
    const all = [...new Map(problems.flat())].map(
      ([finding, fix]): DoctorFinding => ({ topic: file, level: 'error', finding, fix }),
    );
    if (driver === 'workflow' && jobs.some(keepsPullRequests)) all.push(...checkTriggers(file, workflow.get('on')));
    return problems.length > 0 && all.length === 0
      ? [okFinding(file, "It has what it needs. The repository's secrets and settings cannot be seen from here.")]
      : all;
  });
  return findings.length > 0
    ? findings
    : [
        {
          topic: 'workflow',
          level: 'warning',
          finding: 'No workflow runs this project.',
          fix: `Run "baton init", or call Baton's workflow with "working-directory: ${project}".`,
        },
      ];
}

function keepsPullRequests(job: Field): boolean {
  const publish = job.get('with').get('publish').text() ?? 'pull-request';
  return REUSABLE.test(job.get('uses').text() ?? '') && publish === 'pull-request';
}

/** Warns of the events by which people reach a run, and that the workflow does not listen for. */
function checkTriggers(file: string, on: Field): DoctorFinding[] {
  const listed = [on.value].flat();
  const hears = (event: string, type: string): boolean => {
    const types = on.get(event).get('types');
    if (types.isSet) return [types.value].flat().includes(type);
    return listed.includes(event) || (on.isMap && on.entries().some(([name]) => name === event));
  };
  // A workflow that only fixes CI keeps no pull request of its own.
  if (hears('workflow_run', 'completed') && !hears('push', '')) return [];
  const runsOnPulls = hears('pull_request', 'synchronize') || hears('pull_request', 'opened');
  const condition = runsOnPulls ? '' : `, and give the job "if: ${ONLY_OWN_PULLS}"`;
  return TRIGGERS.filter(({ event, type }) => !hears(event, type)).map(({ event, type, finding }) => ({
    topic: file,
    level: 'warning',
    finding,
    fix: `Add "${event}: {types: [${type}]}" under "on"${event === 'issue_comment' ? '' : condition}.`,
  }));
}

/** A job's problems, each with its fix. Absent if the job does not run Baton. */
function problemsOfJob(
  files: ProjectFiles,
  workflow: Field,
  job: Field,
  keys: string[][],
): [string, string][] | undefined {
  const uses = job.get('uses').text() ?? '';
  const step = batonStepOf(job);
  if (!REUSABLE.test(uses) && !step) return undefined;

  const granted = job.get('permissions').isSet ? job.get('permissions') : workflow.get('permissions');
  const writes = (scope: string): boolean => granted.value === 'write-all' || granted.get(scope).value === 'write';
  const [mode, publish] = ['mode', 'publish'].map((key) => step?.get('with').get(key).text());
  const needed = !step
    ? PERMISSIONS
    : mode !== 'plan' || publish === 'none'
      ? []
      : publish === 'branch'
        ? ['contents']
        : PERMISSIONS.slice(1);
  const problems = needed
    .filter((scope) => !writes(scope))
    .map((scope): [string, string] => [`It may not write ${scope}.`, `Add "${scope}: write" under permissions.`]);
  if (mode === 'work' && PERMISSIONS.some(writes))
    problems.push(['A work job, where agents run, can write to GitHub.', 'Give it only "contents: read".']);
  if ((step?.get('uses').text() ?? uses).startsWith('OWNER/'))
    problems.push([
      'It still says OWNER/baton.',
      'Name your own copy of Baton, or delete the file and run: baton init',
    ]);
  if (step) return problems;

  if (uses.startsWith('./') && !(files.has(uses) && files.has('.github/baton/dist/action/index.js')))
    problems.push(['The vendored Action is incomplete.', 'Delete .github/baton, and run: baton init --vendor']);
  if (
    !workflow.get('on').get('workflow_dispatch').get('inputs').get('request').isSet ||
    !job.get('with').get('request').isSet
  )
    problems.push([
      'It cannot dispatch itself, so long runs and commands will fail.',
      'Add a workflow_dispatch input named "request", and pass it on under "with".',
    ]);
  const secrets = job.get('secrets');
  const isPassed = (key: string): boolean => secrets.value === 'inherit' || secrets.get(key, 'env').isSet;
  for (const [key] of keys.filter((any) => any.length > 0 && !any.some(isPassed)))
    problems.push([`It does not pass ${key} on.`, 'Add it under "secrets", by name or within "env".']);
  return problems;
}
