import path from 'node:path';
import type { Run } from '../core/run.js';
import { usesAgent } from '../core/schedule/task-traits.js';
import { PLAYBOOKS } from '../playbook/locate.js';
import type { Task } from '../playbook/model.js';
import { hasPlaceholder } from '../playbook/placeholders.js';
import { PROJECT_FILES } from '../playbook/read-project.js';
import { addTo } from '../support/collections.js';
import { covers, isGlob } from '../support/globs.js';

/** Paths and patterns here are from the top of the repository. */

const GITHUB = '.github';
const NEVER_EXEMPT = /(?:^|\/)(?:\.github|\.converge\/knowledge)(?:\/|$)/;
const BATON = [PLAYBOOKS, ...PROJECT_FILES, '.converge/skills', '.converge/knowledge', '.skill'];
const AGENT_SETTINGS = ['.claude', '.codex', '.gemini', '.qwen', '.kimi', '.kimi-code', '.pi', '.agents', '.mcp.json'];
export const INSTRUCTIONS = ['AGENTS.md', 'AGENTS.override.md', 'CLAUDE.md', 'CLAUDE.local.md', 'GEMINI.md', 'QWEN.md'];

/** Whether an agent has a hand in a task: it does the work, or it chose the task's text or vars. */
export function involvesAgent(run: Run, task: Task): boolean {
  return usesAgent(task) || isAgentMade(run, task);
}

function isAgentMade(run: Run, task: Task): boolean {
  const parent = task.template === undefined ? undefined : run.graph.parentOf(task);
  if (!parent) return false;
  // A script may spawn from a file that an agent wrote earlier.
  const isFromTree = run.state.spawned.get(task.id)?.request.source !== undefined;
  return involvesAgent(run, parent) || (isFromTree && run.state.agentRan);
}

/** All that is protected from anyone in a run. `globs` are the policy's, and may start from the top or from the project. */
export function protectedPatterns(run: Run, project: string, globs: string[]): string[] {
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
export function ownPatterns(run: Run, task: Task, project: string): string[] {
  return run.graph
    .lineageOf(task)
    .flatMap((member) => member.protect.flatMap(spellings).map((pattern) => path.posix.join(project, pattern)));
}

/** The outputs that the playbook's author declared for a task, or for its ancestors. An agent's own choice exempts nothing. */
export function exemptions(run: Run, task: Task, project: string): string[] {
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

export class Protection {
  readonly #globs: string[];
  /** There may be one for each test of a large project, so plain paths are looked up: as they are, and by the folders above them. */
  readonly #paths: Set<string>;
  readonly #below = new Map<string, string[]>();
  readonly #exempt: string[];

  constructor(patterns: string[], exempt: string[] = []) {
    const folded = patterns.map(fold);
    this.#globs = folded.filter(isGlob);
    this.#paths = new Set(folded.filter((pattern) => !isGlob(pattern)));
    for (const pattern of folded) for (const folder of ancestorsOf(pattern)) addTo(this.#below, folder, pattern);
    this.#exempt = exempt;
  }

  /** Also true of a file or link that stands where a protected path's folder would be. */
  forbids(file: string): boolean {
    const folded = fold(file);
    const outputs = NEVER_EXEMPT.test(folded) ? [] : this.#exempt.filter((output) => covers(output, file)).map(fold);
    // An output exempts only if it is about protected files. `src` or `**` merely happens to hold some.
    const isExemptFrom = (pattern: string): boolean =>
      outputs.some((output) => covers(pattern, output) || pattern === `${output}/**`);
    const matching = [
      ...this.#pathsOver(folded),
      ...(this.#below.get(folded) ?? []),
      ...this.#globs.filter((glob) => covers(glob, folded)),
    ];
    return !matching.every(isExemptFrom);
  }

  /** Whether anything inside a folder can be protected. */
  reaches(folder: string): boolean {
    const folded = fold(folder);
    if (this.#below.has(folded) || this.#pathsOver(folded).length > 0) return true;
    return this.#globs.some((glob) => `${folded}/`.startsWith(glob.replace(/[^/]*[*?].*/s, '')));
  }

  #pathsOver(file: string): string[] {
    return ['.', ...ancestorsOf(file), file].filter((each) => this.#paths.has(each));
  }
}

/** `a/b/c` gives `a` and `a/b`. */
export function ancestorsOf(file: string): string[] {
  return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}

/** As in .gitignore, a glob with no slash holds at any depth. Braces are a choice even with no `*` beside them. */
function spellings(glob: string): string[] {
  const [, head, choices, tail] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices) return choices.split(',').flatMap((choice) => spellings(`${head}${choice}${tail}`));
  return isGlob(glob) && !glob.includes('/') ? [`**/${glob}`] : [glob];
}

/** Some file systems ignore letter case, and how an accent is spelt. */
function fold(text: string): string {
  return text.normalize('NFC').toLowerCase();
}
