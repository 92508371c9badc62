name: Baton
description: Run a playbook of checked tasks for coding agents, in one job or in rounds of matrix jobs.
branding:
  icon: git-merge
  color: purple

inputs:
  mode:
    description: '"run" does the whole playbook in this job. "plan" and "work" do it in rounds of matrix jobs, and "recipe" prepares a work job to replay the set-up of CI. "holdout-fetch", "holdout-run" and "holdout-report" are the jobs of a holdout repository.'
    default: run
  playbook:
    description: The playbook's name. By default, the playbooks and specs that the push or pull request changed.
  spec:
    description: A spec, a folder of specs or a brief, in place of a playbook.
  vars:
    description: Values for the playbook's inputs, as name=value lines or a JSON object.
  working-directory:
    description: The folder that holds .converge.
    default: .
  ref:
    description: The commit to run. By default, the one that is checked out.
  fresh:
    description: '"true" starts over instead of resuming.'
    default: "false"
  select:
    description: Only these tasks and what they need. Ids or tag:name, with commas.
  journal:
    description: The "journal" output of the previous plan, or of an earlier workflow run to resume.
  job:
    description: In "work", one value of the plan's matrix.
  per-job:
    description: What one work job takes on, "auto", "task" or "wave".
    default: auto
  publish:
    description: '"pull-request", "branch" or "none". By default "pull-request" in plan, and "none" in run.'
  continue:
    description: '"true" on a workflow''s last plan. If work remains, it dispatches another run of the workflow.'
    default: "false"
  request:
    description: What the workflow was dispatched with, as JSON. It goes before the other inputs.
    default: ${{ github.event.inputs.request }}
  group:
    description: Set by the reusable workflow, to its concurrency group without the prefix.
  env:
    description: More variables for tasks, as NAME=value lines. Each value is masked.
  notify-url:
    description: A Slack or plain webhook to call when the run ends or needs a person.
  publish-token:
    description: Pushes the branch and opens the pull request in place of github-token, so that CI starts on them.
  holdout-token:
    description: Dispatches the workflow of the policy's holdout repository.
  project-token:
    description: In a holdout repository, reads the project and posts the verdict on it.
  counts:
    description: In "holdout-report", the output of that name.
  github-token:
    description: Publishes, reports, and reads another workflow run's artifacts. Tasks never get it.
    default: ${{ github.token }}
  agent-command:
    description: A program to use as the agent. It gets the prompt on stdin.

outputs:
  matrix:
    description: The next round's jobs, as a JSON array of strings.
  has-work:
    description: '"true" if the matrix is not empty, else "false".'
  has-recipe:
    description: 'From "plan", "true" if work jobs have set-up actions, tools or services of CI to replay. From "recipe", "true" if the action that replays them is ready.'
  journal:
    description: The handle of the checkpoint that this step saved.
  status:
    description: running, passed, failed, paused, cancelled or skipped.
  commit:
    description: From "holdout-fetch", the project's commit that is to be judged.
  counts:
    description: From "holdout-run", how many scenarios passed and failed, as JSON.

runs:
  using: node24
  main: dist/action/index.js
  post: dist/action/index.js
