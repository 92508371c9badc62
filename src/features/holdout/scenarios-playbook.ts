import { quote } from 'shell-quote';
import { globSync } from 'tinyglobby';
import { paragraphs, section } from '../../agents/prompt-format.js';
import { nameSlug } from '../../core/run-names.js';
import { digest } from '../../core/schedule/fingerprint.js';
import { agentTask } from '../../playbook/agent-task.js';
import { generatedPlaybook } from '../../playbook/generated-playbook.js';
import type { Loaded } from '../../playbook/load.js';
import type { Task } from '../../playbook/model.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import { HOLDOUT_FILE, type HoldoutSettings, MIRROR, readHoldoutSettings, SCENARIOS } from './settings.js';

/** The playbook of the private repository: for each mirrored spec, an agent that has never seen the source decides on a scenario. */
export function loadScenarios(root: string): Loaded {
  const files = new ProjectFiles(root);
  const settings = readHoldoutSettings(root);
  const specs = globSync(`${MIRROR}/**/*.{md,markdown}`, { cwd: root }).sort();
  return generatedPlaybook(files, {
    name: SCENARIOS,
    description: 'Scenarios for the specs that have changed.',
    dir: '.',
    file: HOLDOUT_FILE,
    tasks: specs.map((file) => taskFor(files, file, settings)),
    sources: [HOLDOUT_FILE, MIRROR],
  });
}

function taskFor(files: ProjectFiles, file: string, settings: HoldoutSettings): Task {
  const text = files.text(file) ?? '';
  const id = nameSlug(`./${file.slice(MIRROR.length + 1).replace(/\.\w+$/, '')}`);
  const decision = `decisions/${id}.yml`;
  const stamp = `spec: ${digest(text).slice(0, 12)}`;
  const has = (pattern: string): string => quote(['grep', '-Eq', pattern, decision]);
  const lines = [`^${stamp}$`, '^decision: (skip|add|update)$', '^reason: .{10}'];
  const written = (files.isFile(decision) && files.text(decision)) || '';
  const hasScenario = /^decision: skip$/m.test(written) || files.isFile(/^scenario: (.*)$/m.exec(written)?.[1] ?? '');
  const isDecided = hasScenario && lines.every((pattern) => new RegExp(pattern, 'm').test(written));
  return agentTask({
    id,
    title: `A scenario for ${file}`,
    location: { file, line: 1 },
    body: { kind: 'agent', prompt: paragraphs([instructions(settings, decision, stamp), section('The spec', text)]) },
    outputs: [{ path: decision, deleted: false }],
    checks: [
      { id: 'decided', cmd: lines.map(has).join(' && ') },
      {
        id: 'scenario',
        cmd: `${has('^decision: skip$')} || test -s "$(sed -n 's/^scenario: //p' ${quote([decision])})"`,
      },
    ],
    skip: isDecided ? { reason: 'already decided', satisfies: true } : undefined,
  });
}

function instructions({ scenarios, command, start }: HoldoutSettings, decision: string, stamp: string): string {
  return `This repository holds behavioural tests for a project whose source you do not have. Read the spec below and the files that match ${scenarios}. Then decide:

- skip, if the spec changes nothing that a user could observe, or a scenario covers it already;
- update, if a scenario covers this behaviour and the spec changes it;
- add, otherwise.

A scenario is one file, run by \`${command}\`. It uses the project only as a user would: ${start ? 'a server at $BASE_URL' : 'its programs in $PROJECT_DIR'}. A file that begins with "_" is an example or a helper. Assert only what the spec promises. You cannot run it, since the project is not here.

Write ${decision} as these four lines:

${stamp}
decision: <skip, add or update>
scenario: <the file's path, or none>
reason: <why, on one line>`;
}
