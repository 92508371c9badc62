# Three plain jobs, for when you need steps of your own. Each workflow run is one round, and starts the next.
name: Baton
on:
  push:
    paths: [.converge/**]
  workflow_dispatch:
    inputs:
      request:
        description: A playbook's name, or JSON
permissions: {}
concurrency:
  group: baton
  queue: max
jobs:
  plan:
    runs-on: ubuntu-latest
    permissions: { actions: write, contents: write, pull-requests: write, statuses: write }
    outputs:
      has-work: ${{ steps.plan.outputs.has-work }}
      matrix: ${{ steps.plan.outputs.matrix }}
      journal: ${{ steps.plan.outputs.journal }}
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - id: plan
        uses: OWNER/baton@main
        with:
          mode: plan

  work:
    needs: plan
    if: needs.plan.outputs.has-work == 'true'
    runs-on: ubuntu-latest
    permissions: { contents: read }
    cache-mode: read
    strategy:
      fail-fast: false
      matrix:
        job: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      # Your own steps go here: toolchains, services, caches.
      - uses: OWNER/baton@main
        with:
          mode: work
          job: ${{ matrix.job }}
          journal: ${{ needs.plan.outputs.journal }}

  next:
    needs: [plan, work]
    if: ${{ !cancelled() && needs.plan.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { actions: write, contents: write, pull-requests: write, statuses: write }
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: OWNER/baton@main
        with:
          mode: plan
          journal: ${{ needs.plan.outputs.journal }}
          continue: true
