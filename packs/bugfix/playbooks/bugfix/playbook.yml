name: bugfix
description: Fix a bug, with a test that shows it.
inputs:
  file:
    description: The new test's file
    required: true
  bug:
    description: What goes wrong, and what should happen
    required: true
  test:
    description: The command that runs all tests
    default: ${project.test}
