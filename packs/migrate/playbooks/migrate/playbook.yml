name: migrate
description: Make one change in many files.
inputs:
  files:
    description: A glob without braces, such as src/**/*.js
    required: true
  change:
    description: What to do to each
    required: true
  check:
    description: A command that exits 0 once the file in $FILE is done
    required: true
  test:
    description: The command that must pass at the end
    default: ${project.test}
  protect:
    description: A glob that may not change
    default: "{test,tests}/**"
checks:
  - id: tests
    cmd: bash -c "$CONVERGE_VAR_TEST"
