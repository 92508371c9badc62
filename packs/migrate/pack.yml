name: migrate
description: Make one change in many files, a task for each file that still needs it.
playbooks: [migrate]
