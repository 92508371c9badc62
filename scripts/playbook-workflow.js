// The reusable workflow. A matrix cannot grow and a workflow cannot loop, so its rounds are spelt out.
import {
  checkouts,
  defaultBranchCheckouts,
  expression,
  render,
  runsOn,
  secret,
  sharedInputs,
  text,
} from './workflow-parts.js';

const ROUNDS = 6;
const KEYS = [
  'ANTHROPIC_API_KEY',
  'CLAUDE_CODE_OAUTH_TOKEN',
  'OPENAI_API_KEY',
  'GEMINI_API_KEY',
  'DASHSCOPE_API_KEY',
  'MOONSHOT_API_KEY',
];

const output = (round, name) => `needs.plan-${round}.outputs.${name}`;
const hasWork = (round) => expression(`!cancelled() && ${output(round, 'has-work')} == 'true'`);
const rounds = Array.from({ length: ROUNDS }, (_, index) => index + 1);

const inputs = {
  playbook: text('The playbook to run. By default, the playbooks and specs that the push or pull request changed.'),
  spec: text('A spec, a folder of specs or a brief, in place of a playbook.'),
  vars: text("Values for the playbook's inputs, as name=value lines."),
  'working-directory': text('The folder that holds .converge.', '.'),
  ref: text('The commit to run.'),
  fresh: { description: 'Start over instead of resuming.', type: 'boolean', default: false },
  select: text('Only these tasks and what they need.'),
  'per-job': text('What one work job takes on: auto, task or wave.', 'auto'),
  publish: text('pull-request, branch or none.', 'pull-request'),
  'agent-command': text('A program to use as the agent.'),
  ...sharedInputs,
};

const secrets = {
  ...Object.fromEntries(KEYS.map((name) => [name, secret("A model's key.")])),
  env: secret('Any other variables for work jobs, as NAME=value lines. Each value is masked.'),
  'app-id': secret('A GitHub App that pushes and opens the pull request, so that CI starts on it.'),
  'app-private-key': secret("That app's private key."),
  'holdout-token': secret("Dispatches the workflow of the policy's holdout repository."),
  'notify-url': secret('A Slack or plain webhook.'),
};

const directory = `project/${expression('inputs.working-directory')}`;

// A workflow run waits its turn in a group, and none is dropped. A start that names its playbook has that playbook's
// group. Which playbook a push has changed is not known yet, so a push, like a comment, has a group of its own. A start
// that finds its run at work in another group moves there: see src/entry/action/queue-start.ts.
const requested = (field) => `startsWith(inputs.request, '{') && fromJSON(inputs.request).${field}`;
const named = `${requested('playbook')} || ${requested('spec')} || !startsWith(inputs.request, '{') && inputs.request || inputs.playbook || inputs.spec`;
const branch = `${requested('branch')} || github.head_ref || github.ref_name`;
const project = `${requested('directory')} || inputs.working-directory`;
const hasOwnGroup = `github.event_name == 'issue_comment' || github.event_name == 'workflow_run' || (github.event_name == 'push' || github.event.pull_request) && !(${named})`;
const group = expression(
  `${requested('group')} || (${hasOwnGroup}) && github.run_id || format('{0} {1} {2}', ${branch}, ${project}, ${named})`,
);

function plan(job, given) {
  return {
    ...job,
    'runs-on': runsOn,
    'timeout-minutes': 30,
    permissions: {
      actions: 'write',
      contents: 'write',
      'pull-requests': 'write',
      statuses: 'write',
    },
    env: { HAS_APP: expression("secrets.app-private-key != ''") },
    outputs: Object.fromEntries(
      ['matrix', 'has-work', 'has-recipe', 'journal', 'status'].map((name) => [
        name,
        expression(`steps.plan.outputs.${name}`),
      ]),
    ),
    steps: [
      ...checkouts,
      {
        id: 'app',
        if: "env.HAS_APP == 'true'",
        uses: 'actions/create-github-app-token@v3',
        with: {
          'app-id': expression('secrets.app-id'),
          'private-key': expression('secrets.app-private-key'),
          'permission-contents': 'write',
          'permission-pull-requests': 'write',
        },
      },
      {
        id: 'plan',
        uses: './baton',
        with: {
          mode: 'plan',
          'working-directory': directory,
          publish: expression('inputs.publish'),
          'publish-token': expression('steps.app.outputs.token'),
          'notify-url': expression('secrets.notify-url'),
          'holdout-token': expression('secrets.holdout-token'),
          group,
          ...given,
        },
      },
    ],
  };
}

// Set-up actions look for the project at the top of the workspace. With a recipe it goes there, and Baton goes inside
// .git, the one folder that no repository can have. `uses` takes no expression, so each layout has its own work step.
function work(round) {
  const hasRecipe = `${output(round, 'has-recipe')} == 'true'`;
  const journal = expression(output(round, 'journal'));
  const checkOut = (step, path) => ({
    ...step,
    with: { ...step.with, path: expression(`${hasRecipe} && '${path}' || '${step.with.path}'`) },
  });
  const workStep = (step, folder) => ({
    name: 'Work',
    ...step,
    with: {
      mode: 'work',
      'working-directory': folder,
      job: expression('matrix.job'),
      journal,
      'agent-command': expression('inputs.agent-command'),
      env: expression('secrets.env'),
    },
    env: Object.fromEntries(KEYS.map((name) => [name, expression(`secrets.${name}`)])),
  });
  return {
    needs: `plan-${round}`,
    if: hasWork(round),
    'runs-on': runsOn,
    permissions: { contents: 'read' },
    'cache-mode': 'read',
    strategy: { 'fail-fast': false, matrix: { job: expression(`fromJSON(${output(round, 'matrix')})`) } },
    steps: [
      checkOut(checkouts[0], '.'),
      checkOut(checkouts[1], '.git/baton-action'),
      {
        name: 'Read the recipe',
        id: 'recipe',
        if: hasRecipe,
        uses: './.git/baton-action',
        with: { mode: 'recipe', journal },
      },
      // If this fails, the work step runs no task, and tells the plan why.
      {
        name: "Replay CI's set-up",
        if: "steps.recipe.outputs.has-recipe == 'true'",
        uses: './.git/baton-recipe',
        'continue-on-error': true,
        'timeout-minutes': 60,
      },
      workStep({ if: hasRecipe, uses: './.git/baton-action' }, `./${expression('inputs.working-directory')}`),
      workStep({ if: `${output(round, 'has-recipe')} != 'true'`, uses: './baton' }, directory),
    ],
  };
}

// Later plans get these too, for when a re-run has lost the checkpoint.
const whatToRun = Object.fromEntries(
  ['playbook', 'spec', 'vars', 'ref', 'fresh', 'select', 'per-job', 'request'].map((name) => [
    name,
    expression(`inputs.${name}`),
  ]),
);
const isCommand = "github.event.issue.pull_request && contains(github.event.comment.body, '/baton')";
const isWorthAJob =
  "github.event_name != 'workflow_run' || github.event.workflow_run.conclusion != 'cancelled' || inputs.playbook || inputs.spec";
const isOwnPull = "startsWith(github.event.pull_request.head.ref, 'baton/')";
const jobs = {
  'plan-1': plan(
    { if: `(!${isOwnPull}) && (github.event_name != 'issue_comment' || (${isCommand})) && (${isWorthAJob})` },
    whatToRun,
  ),
};
for (const round of rounds) {
  const isLast = round === ROUNDS;
  jobs[`work-${round}`] = work(round);
  jobs[`plan-${round + 1}`] = plan(
    { needs: [`plan-${round}`, `work-${round}`], if: hasWork(round) },
    { ...whatToRun, journal: expression(output(round, 'journal')), ...(isLast && { continue: true }) },
  );
}

const latestFirst = [...rounds, ROUNDS + 1].reverse();
const latest = (name) => latestFirst.map((round) => output(round, name)).join(' || ');
jobs.cancelled = plan(
  { needs: Object.keys(jobs), if: expression(`cancelled() && (${latest('status')}) == 'running'`) },
  { journal: expression(latest('journal')), request: '{"cancel": true}' },
);

// A review of Baton's pull request, or a person's push to it. GitHub runs these at the pull request's merge commit, so
// this job checks out nothing from there, gets no secret, cannot push, and only dispatches.
const isFromHere = 'github.event.pull_request.head.repo.id == github.event.pull_request.base.repo.id';
const isRelayed =
  "github.event.review.state == 'changes_requested' || contains(github.event.review.body, '/baton') || github.event.action == 'synchronize'";
jobs.relay = {
  if: `${isOwnPull} && ${isFromHere} && github.event.sender.type != 'Bot' && (${isRelayed})`,
  'runs-on': runsOn,
  'timeout-minutes': 10,
  permissions: { actions: 'write', contents: 'read', 'pull-requests': 'write' },
  steps: [
    ...defaultBranchCheckouts,
    { uses: './baton', with: { mode: 'plan', 'working-directory': 'project', publish: expression('inputs.publish') } },
  ],
};

const workflow = {
  name: 'Baton playbook',
  on: {
    workflow_call: {
      inputs,
      secrets,
      outputs: {
        status: {
          description: 'running, passed, failed, paused, cancelled or skipped.',
          value: expression(
            [
              ...latestFirst.map((round) => `jobs.plan-${round}.outputs.status`),
              `${isOwnPull} && 'skipped' || ''`,
            ].join(' || '),
          ),
        },
      },
    },
  },
  concurrency: { group: `baton-${expression('inputs.working-directory')}-${group}`, queue: 'max' },
  jobs,
};

export const playbookWorkflow = render(workflow, 'playbook-workflow.js');
