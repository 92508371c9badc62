# The manifest from which GitHub registers the app.
name: Baton
description: Starts playbook runs, keeps them going, and reports on them.
url: https://docs.github.com/apps
public: false

default_events: [check_run, issue_comment, pull_request_review, push, workflow_run]

default_permissions:
  actions: write # Dispatch, cancel and re-run workflow runs, and read checkpoints.
  checks: write
  contents: write # Refs under refs/baton/, pushing a fix, and taking a pull request out of draft.
  issues: read # GitHub sends comments on pull requests only with this.
  metadata: read
  pull_requests: write
