# The manifest from which GitHub registers the app.
name: Baton
description: Starts playbook runs, keeps them going, and reports on them.
url: https://docs.github.com/apps
public: false

default_events: [check_run, issue_comment, push, workflow_run]

default_permissions:
  actions: write # Dispatch and cancel workflow runs, and read checkpoints.
  checks: write
  contents: write # Only refs under refs/baton/, and taking a pull request out of draft.
  issues: read # GitHub sends comments on pull requests only with this.
  metadata: read
  pull_requests: write
