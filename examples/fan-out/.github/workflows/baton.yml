# Four rounds of plan and work. Only plan jobs can write, and they run none of the repository's code.
name: Baton
on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      journal:
        description: The handle of a run to resume, from its summary
permissions: {}
jobs:
  plan-1:
    runs-on: ubuntu-latest
    permissions: { contents: write, actions: read }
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
          per-job: task
          journal: ${{ inputs.journal }}

  work-1:
    needs: plan-1
    if: ${{ !cancelled() && needs.plan-1.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: read }
    cache-mode: read
    strategy:
      fail-fast: false
      matrix:
        job: ${{ fromJSON(needs.plan-1.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: OWNER/baton@main
        with:
          mode: work
          job: ${{ matrix.job }}
          journal: ${{ needs.plan-1.outputs.journal }}

  plan-2:
    needs: [plan-1, work-1]
    if: ${{ !cancelled() && needs.plan-1.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: write, actions: read }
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
          journal: ${{ needs.plan-1.outputs.journal }}

  work-2:
    needs: plan-2
    if: ${{ !cancelled() && needs.plan-2.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: read }
    cache-mode: read
    strategy:
      fail-fast: false
      matrix:
        job: ${{ fromJSON(needs.plan-2.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: OWNER/baton@main
        with:
          mode: work
          job: ${{ matrix.job }}
          journal: ${{ needs.plan-2.outputs.journal }}

  plan-3:
    needs: [plan-2, work-2]
    if: ${{ !cancelled() && needs.plan-2.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: write, actions: read }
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
          journal: ${{ needs.plan-2.outputs.journal }}

  work-3:
    needs: plan-3
    if: ${{ !cancelled() && needs.plan-3.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: read }
    cache-mode: read
    strategy:
      fail-fast: false
      matrix:
        job: ${{ fromJSON(needs.plan-3.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: OWNER/baton@main
        with:
          mode: work
          job: ${{ matrix.job }}
          journal: ${{ needs.plan-3.outputs.journal }}

  plan-4:
    needs: [plan-3, work-3]
    if: ${{ !cancelled() && needs.plan-3.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: write, actions: read }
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
          journal: ${{ needs.plan-3.outputs.journal }}

  work-4:
    needs: plan-4
    if: ${{ !cancelled() && needs.plan-4.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: read }
    cache-mode: read
    strategy:
      fail-fast: false
      matrix:
        job: ${{ fromJSON(needs.plan-4.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: OWNER/baton@main
        with:
          mode: work
          job: ${{ matrix.job }}
          journal: ${{ needs.plan-4.outputs.journal }}

  plan-5:
    needs: [plan-4, work-4]
    if: ${{ !cancelled() && needs.plan-4.outputs.has-work == 'true' }}
    runs-on: ubuntu-latest
    permissions: { contents: write, actions: read }
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - id: plan
        uses: OWNER/baton@main
        with:
          mode: plan
          journal: ${{ needs.plan-4.outputs.journal }}
      - if: steps.plan.outputs.has-work == 'true'
        run: echo '::error::Work remains. Resume with the handle in the summary, or add a round.' && exit 1
