name: coverage
description: Raise test coverage wave by wave, with the source held still.
playbooks: [coverage]
