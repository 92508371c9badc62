import path from 'node:path';
import { attemptFolder, attemptLabel, execFolder, spawnFolder, taskFolder } from '../../core/run-names.js';
import type { Task, Vars } from '../../playbook/model.js';
import type { Engine } from '../engine.js';

const VAR_PREFIX = 'CONVERGE_VAR_';

export interface Access {
  /** The variables with a model's key that a command gets. By default none. */
  keys?: string[] | 'all';
  isBody?: boolean;
}

/** The environment of a task's commands, or with no task, of the playbook's own. */
export function environmentOf(
  engine: Engine,
  task: Task | undefined,
  { keys = [], isBody = false }: Access,
): NodeJS.ProcessEnv {
  const { root, control, run } = engine;
  const withheld = keys === 'all' ? [] : engine.keyVariables.filter((name) => !keys.includes(name));
  const inherited = Object.entries(engine.env).filter(
    ([name]) => !name.startsWith(VAR_PREFIX) && !withheld.includes(name),
  );
  // For a check the project's tools come last, so that an agent cannot put its own `grep` or `npm` in front.
  const tools = [engine.env.PATH, path.join(root, 'node_modules', '.bin')];
  const folders = [control.binFolder, ...(isBody ? tools.reverse() : tools)];
  return {
    ...Object.fromEntries(inherited),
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
