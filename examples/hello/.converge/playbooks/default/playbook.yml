name: default
description: The smallest playbook. One task writes a greeting, and the next one frames it.
inputs:
  name:
    description: Whom to greet
    default: world
