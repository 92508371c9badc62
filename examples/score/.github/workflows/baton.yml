name: Baton
on:
  push:
    paths: [.converge/**]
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
    uses: OWNER/baton/.github/workflows/playbook.yml@main
    with:
      request: ${{ inputs.request }}
