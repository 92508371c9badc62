# Start this by hand on github.com. It runs the fan-out example for real, to confirm what the local stand-in cannot.
# docs/github.md lists what to look for.
name: Smoke test
on:
  workflow_dispatch:
    inputs:
      request:
        description: Leave empty, or {"fresh":true} to start over
  issue_comment: { types: [created] }
  pull_request: { types: [synchronize] }
  pull_request_review: { types: [submitted] }
permissions:
  actions: write
  contents: write
  pull-requests: write
  statuses: write
jobs:
  baton:
    if: ${{ !github.event.pull_request || startsWith(github.event.pull_request.head.ref, 'baton/') }}
    uses: ./.github/workflows/playbook.yml
    with:
      working-directory: examples/fan-out
      per-job: task
      request: ${{ inputs.request }}
