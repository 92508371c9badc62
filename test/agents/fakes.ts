import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import YAML from 'yaml';
import { playbook, prompt } from '../support/playbooks.js';
import { Project } from '../support/project.js';

export const KEY = 'dummy-0123456789-for-a-fake';
export const MAKE_FILE = prompt('Make out.txt.', { check: 'test -f out.txt' });
export const RESULT = `echo '{"type":"result","result":"Finished.","modelUsage":{"claude-x":{"inputTokens":7,"outputTokens":2}},"total_cost_usd":0.5}'`;

export function projectFor(
  provider: object,
  tasks: Record<string, string> = { job: MAKE_FILE },
  settings = {},
): Project {
  const files = { '.converge/project.yaml': YAML.stringify({ ai: { providers: { main: provider } } }) };
  return new Project(playbook({ tasks, files, settings }));
}

/** Puts a shell script on the project's PATH. */
export function fake(project: Project, name: string, script: string): void {
  const bin = join(project.outside, 'bin');
  mkdirSync(bin, { recursive: true });
  writeFileSync(join(bin, name), `#!/bin/bash\n${script}\n`, { mode: 0o755 });
  project.env.PATH = `${bin}:${project.env.PATH}`;
}
