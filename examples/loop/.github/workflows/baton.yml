# One job, which pushes the result to the branch baton/default. Only playbooks without an agent may do that.
name: Baton
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: write
jobs:
  run:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: OWNER/baton@main
        with:
          publish: branch
