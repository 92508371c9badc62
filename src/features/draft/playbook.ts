import { quote } from 'shell-quote';
import { paragraphs, section } from '../../agents/prompt-format.js';
import type { Draft } from '../../core/journal/events.js';
import { agentTask } from '../../playbook/agent-task.js';
import { generatedPlaybook } from '../../playbook/generated-playbook.js';
import type { Loaded } from '../../playbook/load.js';
import { PLAYBOOKS } from '../../playbook/locate.js';
import { ProjectFiles } from '../../playbook/project-files.js';

export const DRAFTING = '_new';

/** The playbook behind `baton new`: one task, whose output is another playbook. */
export function loadDrafting(root: string, { name, goal, guide }: Draft): Loaded {
  const dir = `${PLAYBOOKS}/${name}`;
  const prompt = paragraphs([
    `Write a Baton playbook in ${dir}/ that reaches the goal below. Look at the project first, so that its paths and commands are real. Write only the playbook: do not run it, and do none of its work. Mend the warnings of "baton validate" too.`,
    section('The goal', goal),
    section('How playbooks are written', guide),
  ]);
  const task = agentTask({
    id: 'draft',
    title: `Draft the playbook ${name}`,
    location: { file: `${dir}/playbook.yml`, line: 1 },
    body: { kind: 'agent', prompt },
    outputs: [{ path: dir, deleted: false }],
    checks: [{ id: 'validate', cmd: quote(['baton', 'validate', name]) }],
  });
  return generatedPlaybook(new ProjectFiles(root), {
    name: DRAFTING,
    dir: '.',
    file: task.location.file,
    tasks: [task],
  });
}
