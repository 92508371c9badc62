import { onTestFinished } from 'vitest';
import { parseJournal } from '../../src/core/journal/format.js';
import { Run as BatonRun } from '../../src/core/run.js';
import { loadPlaybook } from '../../src/playbook/load.js';
import { summarize } from '../../src/report/summary.js';
import { type GitHubOptions, type Run, type RunOptions, startGitHub } from '../rig/index.js';
import { indexed, type Project, repository } from './project.js';

export const WORKFLOW = '.github/workflows/baton.yml';

const on = { push: {}, workflow_dispatch: { inputs: { journal: { type: 'string' } } } };
const checkout = { uses: 'actions/checkout@v6', with: { 'persist-credentials': false } };
const baton = (inputs) => ({ id: 'baton', uses: 'OWNER/baton@main', with: inputs });
const outputs = Object.fromEntries(
  ['matrix', 'has-work', 'journal', 'status'].map((name) => [name, `\${{ steps.baton.outputs.${name} }}`]),
);

export function oneJob(
  inputs = {},
  { before = [], permissions = { contents: 'write', actions: 'read' } } = {},
): string {
  const steps = [checkout, ...before, baton({ journal: '${{ inputs.journal }}', ...inputs })];
  return JSON.stringify({ on, jobs: { run: { 'runs-on': 'ubuntu-latest', permissions, outputs, steps } } }, null, 2);
}

/** Jobs `plan-1`, `work-1`, `plan-2` and so on. */
export function inRounds(rounds: number, { plan = {}, work = {} } = {}): string {
  const jobs = {};
  const after = (round) => ({ if: `\${{ !cancelled() && needs.plan-${round}.outputs.has-work == 'true' }}` });
  const journal = (round) => (round === 0 ? '${{ inputs.journal }}' : `\${{ needs.plan-${round}.outputs.journal }}`);
  for (let round = 1; round <= rounds + 1; round++) {
    jobs[`plan-${round}`] = {
      'runs-on': 'ubuntu-latest',
      ...(round > 1 && { needs: [`plan-${round - 1}`, `work-${round - 1}`], ...after(round - 1) }),
      permissions: { contents: 'write', actions: 'read' },
      outputs,
      steps: [checkout, baton({ mode: 'plan', publish: 'branch', journal: journal(round - 1), ...plan })],
    };
    if (round > rounds) break;
    jobs[`work-${round}`] = {
      'runs-on': 'ubuntu-latest',
      needs: `plan-${round}`,
      ...after(round),
      strategy: { 'fail-fast': false, matrix: { job: `\${{ fromJSON(needs.plan-${round}.outputs.matrix) }}` } },
      steps: [checkout, baton({ mode: 'work', job: '${{ matrix.job }}', journal: journal(round), ...work })],
    };
  }
  return JSON.stringify({ on, permissions: { contents: 'read' }, jobs }, null, 2);
}

/** Pushes a project to a stand-in for GitHub. */
export async function onGitHub(project: Project, workflow?: string, options: GitHubOptions = {}) {
  const github = await startGitHub({ actions: { 'OWNER/baton': repository }, ...options });
  onTestFinished(() => github.close());
  if (workflow) project.write({ [WORKFLOW]: workflow });
  await github.repository.push(project.root);

  const withEnv = (given: RunOptions = {}) => ({ ...given, env: { OUTSIDE: project.outside, ...given.env } });
  const artifacts = (run: Pick<Run, 'id'>, kind: string) =>
    github.artifacts.list(run.id).filter(({ name }) => name.startsWith(`baton-${kind}-`));
  const events = (run: Run) =>
    parseJournal(github.artifacts.read(artifacts(run, 'journal').at(-1))['journal.jsonl'], 'journal').events;
  return {
    github,
    artifacts,
    events,
    start: (given?: RunOptions) => github.startWorkflow(WORKFLOW, withEnv(given)),
    run: (given?: RunOptions) => github.runWorkflow(WORKFLOW, withEnv(given)),
    resume: (journal: string) =>
      github.runWorkflow(WORKFLOW, withEnv({ event: 'workflow_dispatch', inputs: { journal } })),
    /** What `baton status --json` would make of the run's last checkpoint. */
    summary(run: Run, root = project.root) {
      const { playbook: name, vars } = events(run).findLast(({ type }) => type === 'run-started');
      return indexed(summarize(new BatonRun(loadPlaybook({ root, name, vars }).playbook, events(run))));
    },
    published: (file: string, branch = 'baton/default') => github.repository.git('show', `${branch}:${file}`),
  };
}

export function jobsOf(run: Run, id: string) {
  return run.jobs.filter((job) => job.id === id && job.conclusion !== 'skipped');
}

export function lastPlan(run: Run) {
  return run.jobs.findLast((job) => job.id.startsWith('plan') && job.conclusion !== 'skipped');
}
