import path from 'node:path';
import type { Run } from '../core/run.js';
import { isAgentMade } from '../core/schedule/agent-involvement.js';
import { PLAYBOOKS } from '../playbook/locate.js';
import type { Task } from '../playbook/model.js';
import { hasPlaceholder } from '../playbook/placeholders.js';
import { PROJECT_FILES } from '../playbook/read-project.js';
import { isGlob } from '../support/globs.js';
import type { ProtectionRules } from './protection.js';
import { INSTRUCTIONS } from './protection.js';

/** Paths and patterns here are from the top of the repository. */

const GITHUB = '.github';
const BATON = [PLAYBOOKS, ...PROJECT_FILES, '.converge/skills', '.converge/knowledge', '.skill'];
const AGENT_SETTINGS = ['.claude', '.codex', '.gemini', '.qwen', '.kimi', '.kimi-code', '.pi', '.agents', '.mcp.json'];

/** What an agent may not change in a task's turn. `project` is the project's folder, and `globs` are the policy's. */
export function protectionRules(run: Run, task: Task, project: string, globs: string[]): ProtectionRules {
  return {
    patterns: [...runPatterns(run, project, globs), ...ownPatterns(run, task, project)],
    exempt: exemptions(run, task, project),
  };
}

/** All that is protected from anyone in a run. `globs` are the policy's, and may start from the top or from the project. */
function runPatterns(run: Run, project: string, globs: string[]): string[] {
  const inProject = (pattern: string): string => path.posix.join(project, pattern);
  const hooks = Object.values(run.playbook.project.hooks);
  const patterns = [
    ...[GITHUB, ...AGENT_SETTINGS, ...INSTRUCTIONS, ...globs.flatMap(spellings)].flatMap((pattern) => [
      pattern,
      inProject(pattern),
    ]),
    ...[
      ...BATON,
      ...hooks,
      ...run.playbook.scripts,
      ...run.playbook.sources,
      ...INSTRUCTIONS.map((name) => `**/${name}`),
    ].map(inProject),
  ];
  return [...new Set(patterns)];
}

/** What a task adds to that, by its own `protect` and its ancestors'. */
function ownPatterns(run: Run, task: Task, project: string): string[] {
  return run.graph
    .lineageOf(task)
    .flatMap((member) => member.protect.flatMap(spellings).map((pattern) => path.posix.join(project, pattern)));
}

/** The outputs that the playbook's author declared for a task, or for its ancestors. An agent's own choice exempts nothing. */
function exemptions(run: Run, task: Task, project: string): string[] {
  return run.graph.lineageOf(task).flatMap((member) => {
    const isAuthors = !isAgentMade(run, member);
    const inTemplate = run.playbook.templates.get(member.template ?? '')?.task.outputs ?? [];
    const outputs = isAuthors ? member.outputs : inTemplate.filter((output) => !hasPlaceholder(output.path));
    const affected = member.mayChange?.filter((file) => !run.playbook.sources.includes(file)) ?? [];
    return [...outputs.map((output) => output.path), ...affected]
      .filter((file) => !path.isAbsolute(file))
      .map((file) => path.posix.join(project, file));
  });
}

/** As in .gitignore, a glob with no slash holds at any depth. Braces are a choice even with no `*` beside them. */
function spellings(glob: string): string[] {
  const [, head, choices, tail] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices) return choices.split(',').flatMap((choice) => spellings(`${head}${choice}${tail}`));
  return isGlob(glob) && !glob.includes('/') ? [`**/${glob}`] : [glob];
}
