name: Baton
on:
  push: { paths: [docs/**] }
  issue_comment: { types: [created] }
  pull_request: { types: [synchronize] }
  pull_request_review: { types: [submitted] }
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
    if: ${{ !github.event.pull_request || startsWith(github.event.pull_request.head.ref, 'baton/') }}
    uses: OWNER/baton/.github/workflows/playbook.yml@main
    with:
      request: ${{ inputs.request }}
    secrets:
      ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
