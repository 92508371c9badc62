name: skills
description: Teach your coding agent to write playbooks and to operate runs.
skills: [writing-playbooks, operating-runs]
merged: [AGENTS.md]
