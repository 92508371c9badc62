import path from 'node:path';
import { chooseAgent } from '../agents/choose-agent.js';
import { isCliName } from '../agents/cli/catalog.js';
import { type SetupProblem, setupProblemOf } from '../agents/setup-problem.js';
import { neededAgents, openTasks } from '../core/schedule/needed-agents.js';
import type { Task } from '../playbook/model.js';
import { UserError } from '../support/errors.js';
import { tryRead } from '../support/files.js';
import { readText } from '../support/read-text.js';
import type { Engine } from './engine.js';
import { setbacksOf } from './task/call-agent.js';
import { isPresent } from './task/inputs-and-outputs.js';

export interface RequireAgentsOptions {
  /** The `setup` commands that have yet to run. */
  setup?: string[];
  warn(message: string): void;
}

/** Commands that can install a program without naming it. */
const INSTALLS = /\b(?:install|bootstrap|setup|make|npm (?:ci|i|run)|yarn|pnpm|bun|PATH)\b/;
const MOST_SCRIPT_FILES = 200;

/**
 * Looks for a missing agent CLI or key before anything long runs. Throws `UserError` if the run cannot do without the
 * agent. Only warns if a task's checks may hold without it, or if a command that runs first may install it.
 */
export function requireAgents(engine: Engine, { setup = [], warn }: RequireAgentsOptions): void {
  const { run, root } = engine;
  const problems = new Map<string, SetupProblem | undefined>();
  const problemOf = (task: Task): SetupProblem | undefined => {
    const key = JSON.stringify([task.ai, setbacksOf(run, task)]);
    if (!problems.has(key)) problems.set(key, findProblem(engine, task));
    return problems.get(key);
  };
  // Nearly every run ends here, without a look at any output or script.
  if (!neededAgents(run, () => false).some(({ task }) => problemOf(task))) return;

  const scripts = scriptsToCome(engine, setup);
  const mentions = (file: string): boolean => scripts.includes(path.basename(file));
  const warnings = new Set<string>();
  for (const { task, isCertain } of neededAgents(run, (output) => !isPresent(root, output) && !mentions(output))) {
    const { message, program } = problemOf(task) ?? {};
    if (message === undefined || (program && mentions(program))) continue;
    const mayBeInstalled = program !== undefined && (program.includes('/') ? scripts !== '' : INSTALLS.test(scripts));
    if (isCertain && !mayBeInstalled) throw new UserError(message);
    warnings.add(`The run will stop if a task needs its agent. ${message}`);
  }
  for (const warning of warnings) warn(warning);
}

function findProblem(engine: Engine, task: Task): SetupProblem | undefined {
  const { run, policy } = engine;
  try {
    const agent = chooseAgent(run.playbook.project, task, setbacksOf(run, task), engine);
    const env = isCliName(agent.provider.backend) ? engine.env : { ...engine.env, PATH: pathOfCommands(engine) };
    return setupProblemOf(agent, { ...engine, env, ...policy.agents });
  } catch (error) {
    if (error instanceof UserError) return { message: error.message };
    throw error;
  }
}

/** Unlike a CLI, an agent's command may be a program that set-up has put on `PATH`. */
function pathOfCommands({ env, prepared, runner }: Engine): string {
  const replayed = runner?.replay && !runner.replay.failed ? [runner.replay.exports] : [];
  const added = [prepared.exports, ...replayed].flatMap(({ folders, variables }) => [...folders, variables.PATH]);
  return [...added, env.PATH].filter(Boolean).join(path.delimiter);
}

/** The text of the setup commands, hooks and scripts that may run before an agent, and of the script files that they name. */
function scriptsToCome({ run, root }: Engine, setup: string[]): string {
  const { hooks, project, templates, dir } = run.playbook;
  const tasks = [...openTasks(run), ...[...templates.values()].map(({ task }) => task)];
  const texts = [
    ...setup,
    ...hooks.map(({ cmd }) => cmd),
    ...Object.values(project.hooks),
    ...tasks.flatMap(({ body }) => (body.kind === 'shell' ? body.script : [])),
  ];
  const seen = new Set<string>();
  let filesLeft = MOST_SCRIPT_FILES;
  // The loop also visits the texts that it adds.
  for (const text of texts) {
    for (const word of text.match(/[\w./-]+/g) ?? []) {
      if (seen.has(word) || filesLeft === 0) continue;
      seen.add(word);
      const script = readScript(path.resolve(root, word)) ?? readScript(path.join(root, dir, word));
      if (script === undefined) continue;
      texts.push(script);
      filesLeft -= 1;
    }
  }
  return texts.join('\n');
}

function readScript(file: string): string | undefined {
  return /(?:\/[\w-]+|\.(?:sh|bash|[cm]?[jt]s|py|rb))$/.test(file) ? tryRead(() => readText(file)) : undefined;
}
