import path from 'node:path';
import YAML from 'yaml';
import { PLAYBOOKS } from '../../playbook/locate.js';
import { POLICY_FILE } from '../../policy/policy.js';
import type { Environment } from '../recipe/recipe-for.js';
import { batonWorkflow } from './workflow-files.js';

export const STARTER = `${PLAYBOOKS}/default/tasks/01-hello/TASK.md`;
export const GREETING = '.converge/hello.md';

export interface ProjectPlan {
  /** From the top of the repository. */
  project: string;
  agent: string;
  key: string;
  action?: string;
  setup: string[];
  test?: string;
  environment?: Environment;
  /** The workflows whose failures are to be fixed. */
  autofix: string[];
  hasProjectFile: boolean;
  hasPlaybook: boolean;
}

/** What `baton init` writes, from the top of the repository. */
export function starterFiles(plan: ProjectPlan): Record<string, string> {
  const { project, agent, key, action, autofix, hasProjectFile, hasPlaybook } = plan;
  const inProject = (file: string): string => path.posix.join(project, file);
  const paths = JSON.stringify(['.converge/**', 'docs/**'].map(inProject)).replace(',', ', ');
  // GitHub reads these names as globs, and refuses the whole workflow over a bare "C++".
  const watched = autofix.map((name) => JSON.stringify(name.replace(/[\\*?+![\]]/g, '\\$&'))).join(', ');
  const onCi = watched && `  workflow_run: {workflows: [${watched}], types: [completed]}\n`;
  const own = {
    ...(!hasProjectFile && { '.converge/project.yaml': `ai:\n  provider: ${agent}\n` }),
    ...(!hasPlaybook && starter(plan)),
  };
  return {
    ...Object.fromEntries(Object.entries(own).map(([file, text]) => [inProject(file), text])),
    [POLICY_FILE]: policy(plan),
    '.github/workflows/baton.yml': batonWorkflow({
      action,
      key,
      project,
      triggers: `  push:\n    paths: ${paths}\n${onCi}`,
    }),
  };
}

function policy({ environment, setup, test, autofix }: ProjectPlan): string {
  const settings = {
    version: 1,
    budget: { usd: 20 },
    tasks: { always: true },
    environment,
    setup,
    ...(test && { specs: { checks: [test] } }),
    ...(autofix.length > 0 && { autofix: { workflows: autofix } }),
  };
  return `${YAML.stringify(settings, { lineWidth: 0 })}# Globs that agents may not change, such as test/**\nprotect: []\n`;
}

/** The first playbook. It needs no model key, so that the first run tests the rest of the set-up. */
function starter({ test }: ProjectPlan): Record<string, string> {
  const dir = `${PLAYBOOKS}/default`;
  const check = YAML.stringify({
    checks: [{ id: 'written', cmd: 'test -s CONTRIBUTING.md' }, ...(test ? [{ id: 'tests', cmd: test }] : [])],
  });
  return {
    [`${dir}/playbook.yml`]: 'name: default\ndescription: A first run.\n',
    [STARTER]: `---
title: Say hello
passthrough: true
outputs: [${GREETING}]
checks:
  - id: greets
    cmd: grep -q Hello ${GREETING}
---
This task is a script, so it needs no key.

\`\`\`bash
echo 'Hello from Baton.' > ${GREETING}
\`\`\`
`,
    [`${dir}/tasks/_02-guide/TASK.md`]: `---
# This task is for an agent. To run it, take the "_" off its folder's name.
title: Write a guide for contributors
outputs: [CONTRIBUTING.md]
${check}---
Write a short CONTRIBUTING.md that says how to set up this project and run its tests. Say only what you have seen to be true.
`,
  };
}
