name: bugfix
description: Fix a bug test-first. The test must fail, and the fix may not touch it.
playbooks: [bugfix]
