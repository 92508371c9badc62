# The whole playbook in one job.
name: Baton
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  run:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: OWNER/baton@main
        with:
          playbook: default
