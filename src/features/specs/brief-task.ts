import { quote } from 'shell-quote';
import { agentTask } from '../../playbook/agent-task.js';
import type { Task } from '../../playbook/model.js';
import { folderForBrief } from './find-specs.js';
import type { Document } from './read-document.js';

/** The one task that turns a brief into specs, and builds none of them. */
export function decomposeBriefTask({ file, body }: Document): Task {
  const folder = folderForBrief(file);
  const description = `Split the brief below, ${file}, into specs. Write no code: a person reviews the specs before any is built.

Each spec is a Markdown file in ${folder}/, named for what it does, and small enough for one sitting. It must make sense to someone who has read nothing else. Give it:

- a title, and below that the lines "**Status:** Ready" and, if it needs other specs, "**Depends on:** <their file names>";
- "## What" and "## Why";
- "## Acceptance criteria": a list of statements that can each be seen to hold, one of them such as "\`<test command>\` passes";
- "## Test plan", "## Constraints" and "## Affected files".`;
  return agentTask({
    id: 'decompose',
    title: 'Write the specs',
    location: { file, line: 1 },
    description,
    body: { kind: 'agent', prompt: body },
    // The folder may already hold other specs, so the policy's `tasks.always` decides.
    mustRunOnce: undefined,
    outputs: [{ path: `${folder}/*.md`, deleted: false }],
    checks: [{ id: 'specs-are-valid', cmd: `baton validate --spec ${quote([folder])}` }],
  });
}
