# Start this by hand on github.com. It runs the fan-out example and a replay for real, to confirm what the local stand-in cannot.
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

  # What a work job assumes of the runner when it replays a recipe.
  replay:
    if: github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    permissions:
      contents: read
    cache-mode: read
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - name: Check out Baton inside .git
        uses: actions/checkout@v6
        with: { path: .git/baton-action, sparse-checkout: dist, persist-credentials: false }
      - name: Write a composite action
        env:
          ACTION: |
            name: Recipe
            description: Written at run time
            runs:
              using: composite
              steps:
                - uses: actions/setup-node@v6
                  with: { node-version-file: .nvmrc, cache: npm }
                - shell: bash -e {0}
                  run: |
                    echo 'TEXT=@{{ '@{{' }} github.job }}' >> "$GITHUB_ENV"
                    exit 1
        run: |
          echo 16 > .nvmrc
          mkdir -p .git/baton-recipe ~/.npm
          echo "$ACTION" | sed 's/@{/${/g' > .git/baton-recipe/action.yml
      - id: replay
        uses: ./.git/baton-recipe
        continue-on-error: true
      - name: Its action ran, its text stayed text, and its failure did not end the job
        env:
          OUTCOME: ${{ steps.replay.outcome }}
        run: |
          node --version | grep '^v16'
          echo "$TEXT" | grep '^[$]{{ github.job }}$'
          test "$OUTCOME" = failure
      - name: Baton runs from inside .git, though the job's Node is too old for it
        uses: ./.git/baton-action
        with:
          working-directory: examples/hello
          playbook: default
          request: ""
