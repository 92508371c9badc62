name: coverage
description: Raise test coverage.
inputs:
  source:
    description: A glob of the code under test, which may not change, such as src/**
    required: true
  measure:
    description: A command whose last line is the coverage
    required: true
  test:
    description: The command that runs all tests
    default: ${project.test}
  protect:
    description: One more glob that may not change
    default: scripts/**
