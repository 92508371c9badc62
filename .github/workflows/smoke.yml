# Start this by hand on github.com. It runs the fan-out example for real, to confirm what the local stand-in cannot.
# docs/github.md lists what to look for.
name: Smoke test
on:
  workflow_dispatch:
    inputs:
      request:
        description: Leave empty, or {"fresh":true} to start over
  issue_comment:
    types: [created]
permissions:
  actions: write
  contents: write
  pull-requests: write
  statuses: write
jobs:
  baton:
    uses: ./.github/workflows/playbook.yml
    with:
      working-directory: examples/fan-out
      per-job: task
      request: ${{ inputs.request }}
