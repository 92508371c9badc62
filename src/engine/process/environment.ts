import path from 'node:path';
import { attemptFolder, attemptLabel, execFolder, spawnFolder, taskFolder } from '../../core/run-names.js';
import type { Task, Vars } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import type { Exports } from '../setup/command-files.js';

const VAR_PREFIX = 'CONVERGE_VAR_';
const MODEL_SETTING =
  /^(?:ANTHROPIC|CLAUDE|OPENAI|CODEX|GEMINI|GOOGLE_(?:GEMINI|GENAI)|QWEN|DASHSCOPE|KIMI|MOONSHOT|OPENROUTER)_/;

export interface Access {
  /** The variables with a model's key that a command gets. By default none. */
  keys?: string[] | 'all';
  isBody?: boolean;
  /** What set-up exported is for the `project`. An agent's `cli` keeps its own settings, and its `installer` its own Node. */
  program?: 'project' | 'cli' | 'installer';
}

/** The environment of a task's commands, or with no task, of the playbook's own. */
export function environmentOf(
  engine: Engine,
  task: Task | undefined,
  { keys = [], isBody = false, program = 'project' }: Access,
): NodeJS.ProcessEnv {
  const { root, control, run } = engine;
  const withheld = keys === 'all' ? [] : engine.keyVariables.filter((name) => !keys.includes(name));
  const inherited = Object.entries(engine.env).filter(
    ([name]) => !name.startsWith(VAR_PREFIX) && !withheld.includes(name),
  );
  const { variables, folders: added } = exportsFor(engine, program);
  // For a check the project's tools come last, so that an agent cannot put its own `grep` or `npm` in front.
  const tools = [
    [...added, variables.PATH ?? engine.env.PATH ?? []].flat().join(path.delimiter),
    path.join(root, 'node_modules', '.bin'),
  ];
  const folders = [control.binFolder, ...(isBody ? tools.reverse() : tools)];
  return {
    ...Object.fromEntries(inherited),
    ...variables,
    ...asVariables((task ?? run.playbook).vars),
    PATH: folders.filter(Boolean).join(path.delimiter),
    BATON_CONTROL: control.socket,
    BATON_TASK_ID: task?.id,
    CONVERGE_BIN: engine.convergeBin,
    CONVERGE_WORKSPACE: root,
    CONVERGE_PLAYBOOK: run.playbook.name,
    CONVERGE_PLAYBOOK_DIR: path.join(root, run.playbook.dir),
    ...(task && taskVariables(engine, task)),
  };
}

function exportsFor({ prepared: { exports }, keyVariables }: Engine, program: Access['program']): Exports {
  if (program === 'project') return exports;
  if (program === 'installer') return { variables: {}, folders: [] };
  // CI often points a model's SDK at a mock, with a dummy key.
  const kept = Object.entries(exports.variables).filter(
    ([name]) => !MODEL_SETTING.test(name) && !keyVariables.includes(name),
  );
  return { ...exports, variables: Object.fromEntries(kept) };
}

/** A task that was spawned for a wave counts on from that wave. */
export function waveOf({ run }: Engine, task: Task): number {
  const first = /^\d+$/.test(task.vars.wave ?? '') ? Number(task.vars.wave) : 0;
  return first + run.stateOf(task.id).wave;
}

function taskVariables(engine: Engine, task: Task): Vars {
  const { root, run } = engine;
  const attempt = Math.max(1, run.stateOf(task.id).attempts.length);
  return {
    CONVERGE_CURRENT_TASK_PATH: taskFolder(run.playbook, task.id),
    CONVERGE_TASK_DIR: path.join(root, execFolder(run.playbook, task.id)),
    CONVERGE_SPAWN_DIR: path.join(root, spawnFolder(run.playbook, task.id)),
    CONVERGE_TASK_ATTEMPT: attemptLabel(attempt),
    CONVERGE_TASK_ATTEMPT_DIR: path.join(root, attemptFolder(run.playbook, task.id, attempt)),
    CONVERGE_TASK_WAVE: String(waveOf(engine, task)),
    CONVERGE_TASK_WAVE_SOURCE: task.vars.wave === undefined ? 'ledger' : 'vars',
    BATON_CANDIDATE: String(engine.candidate ?? 1),
    CONVERGE_WORKER_ID: engine.worker,
  };
}

function asVariables(vars: Vars): Vars {
  return Object.fromEntries(
    Object.entries(vars).flatMap(([name, value]) => {
      const variable = VAR_PREFIX + name.toUpperCase();
      // A shell cannot name a variable with a dash in it, so such a var also gets a name that it can.
      return [variable, variable.replace(/\W/g, '_')].map((key) => [key, value]);
    }),
  );
}
