// The workflows that `baton init` writes.

export interface Caller {
  /** `owner/repo@ref`. Absent for a copy that is vendored in the repository. */
  action?: string;
  triggers: string;
  /** The variable that holds the model's key. */
  key: string;
  /** From the top of the repository. */
  project?: string;
}

export const VENDORED_WORKFLOW = { playbook: 'baton-playbook.yml', holdout: 'baton-holdout.yml' };

/** The condition that keeps other people's pull requests from taking a runner. */
export const ONLY_OWN_PULLS = `\${{ !github.event.pull_request || startsWith(github.event.pull_request.head.ref, 'baton/') }}`;

const DISPATCH = `  workflow_dispatch:
    inputs:
      request:
        description: A playbook's name, a path to specs, or JSON`;

export function batonWorkflow({ action, triggers, key, project = '.' }: Caller): string {
  return `name: Baton
on:
${triggers}  issue_comment: {types: [created]}
  pull_request: {types: [synchronize]}
  pull_request_review: {types: [submitted]}
${DISPATCH}
permissions: {actions: write, contents: write, pull-requests: write, statuses: write}
jobs:
  baton:
    if: ${ONLY_OWN_PULLS}
    uses: ${reusable(action, 'playbook')}
    with:
      request: \${{ inputs.request }}${project === '.' ? '' : `\n      working-directory: ${JSON.stringify(project)}`}
    secrets:
      ${key}: \${{ secrets.${key} }}
`;
}

export function holdoutCaller(action: string | undefined): string {
  return `name: Holdout
on:
  push:
    branches: [main]
    paths: [scenarios/**, holdout.yml]
  workflow_dispatch:
    inputs:
      request:
        description: Leave it empty to judge the open pull requests again
permissions: {actions: write, contents: write}
jobs:
  holdout:
    uses: ${reusable(action, 'holdout')}
    with:
      request: \${{ inputs.request }}
    secrets:
      project-token: \${{ secrets.PROJECT_TOKEN }}
`;
}

function reusable(action: string | undefined, name: keyof typeof VENDORED_WORKFLOW): string {
  return action
    ? action.replace('@', `/.github/workflows/${name}.yml@`)
    : `./.github/workflows/${VENDORED_WORKFLOW[name]}`;
}
