name: feature
description: Research, design and specs for a feature.
inputs:
  feature:
    description: The folder under docs/features/ that holds brief.md
    required: true
