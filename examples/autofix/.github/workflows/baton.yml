name: Baton
on:
  workflow_run:
    workflows: [CI]
    types: [completed]
  issue_comment:
    types: [created]
  workflow_dispatch:
    inputs:
      request:
        description: A playbook's name, a path to specs, or JSON
permissions:
  actions: write
  contents: write
  pull-requests: write
  statuses: write
jobs:
  baton:
    if: github.event.workflow_run.conclusion != 'success' || github.event.workflow_run.run_attempt > 1
    uses: OWNER/baton/.github/workflows/playbook.yml@main
    with:
      request: ${{ inputs.request }}
    secrets:
      ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
