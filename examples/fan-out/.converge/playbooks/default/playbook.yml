name: default
description: Gives every page under docs/ a table of contents, checks its links, and writes an index of them all.
checks:
  - id: index-links-resolve
    cmd: node scripts/docs.mjs check-links docs/README.md
