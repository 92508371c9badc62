import { normalisePath } from '../support/globs.js';
import type { Check, Loop, Task, Vars } from './model.js';
import { lookUp } from './vars.js';

const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const PLACEHOLDER_OR_VARIABLE = /\{\{(\w+)\}\}|\$\{CONVERGE_VAR_(\w+)\}|\$CONVERGE_VAR_(\w+)/g;
/** `{{projectDir}}` differs between jobs, so commands get it when they run. Paths drop it, being relative to it already. */
const PROJECT_DIR = 'projectDir';

type Fill = (text: string) => string;

/** Gives a task its vars, and fills in `{{name}}` from them, once. Unknown names stay as written. */
export function withVars(task: Task, vars: Vars): Task {
  const replace = (written: string, ...names: (string | undefined)[]): string => {
    const name = names.slice(0, 3).find((each) => typeof each === 'string') ?? '';
    return name === 'taskId' ? task.id : (lookUp(vars, name) ?? written);
  };
  const fill: Fill = (text) => text.replace(PLACEHOLDER, (written, name: string) => replace(written, name));
  const fillPath: Fill = (text) =>
    normalisePath(text.replace(PLACEHOLDER_OR_VARIABLE, replace).replace(`{{${PROJECT_DIR}}}/`, ''));
  return { ...mapTexts(task, fill, fillPath), vars };
}

export function checksWithVars(checks: Check[], vars: Vars): Check[] {
  const fill: Fill = (text) => text.replace(PLACEHOLDER, (written, name: string) => lookUp(vars, name) ?? written);
  return checks.map((check) => mapCheck(check, fill));
}

/** The names of the placeholders in a task that have no value yet. */
export function unfilledIn(task: Task): string[] {
  const names = new Set<string>();
  const note: Fill = (text) => {
    for (const name of placeholdersIn(text)) names.add(name);
    return text;
  };
  mapTexts(task, note, note);
  return [...names].filter((name) => name !== PROJECT_DIR);
}

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

export function hasPlaceholder(text: string): boolean {
  return text.search(PLACEHOLDER) !== -1;
}

function mapTexts(task: Task, fill: Fill, fillPath: Fill): Task {
  const { body, spawning, handoff } = task;
  return {
    ...task,
    alias: task.alias && fill(task.alias),
    title: fill(task.title),
    description: task.description && fill(task.description),
    dependsOn: task.dependsOn.map(fill),
    resetOnFail: task.resetOnFail.map(fill),
    tags: task.tags.map(fill),
    body:
      body.kind === 'shell'
        ? { ...body, script: fill(body.script) }
        : body.kind === 'agent'
          ? { ...body, prompt: fill(body.prompt) }
          : body,
    materials: task.materials.map(fillPath),
    protect: task.protect.map(fillPath),
    plan: task.plan && { ...task.plan, prompt: fill(task.plan.prompt) },
    verify: task.verify && {
      ...task.verify,
      criteria: task.verify.criteria.map(fill),
      rubrics: task.verify.rubrics.map((rubric) => ({ ...rubric, text: fill(rubric.text) })),
    },
    score: task.score && { ...task.score, cmd: fill(task.score.cmd) },
    inputs: task.inputs.map(fillPath),
    outputs: task.outputs.map((output) => ({ ...output, path: fillPath(output.path) })),
    checks: task.checks.map((check) => mapCheck(check, fill)),
    loop: task.loop && mapLoop(task.loop, fill),
    handoff: handoff && {
      ...handoff,
      artifact: fillPath(handoff.artifact),
      generate: handoff.generate && fill(handoff.generate),
    },
    spawning: spawning && {
      ...spawning,
      listed: spawning.listed.map((child) => ({
        ...child,
        id: fill(child.id),
        after: child.after.map(fill),
        vars: Object.fromEntries(Object.entries(child.vars).map(([name, value]) => [name, fill(value)])),
      })),
    },
  };
}

function mapCheck(check: Check, fill: Fill): Check {
  return {
    ...check,
    id: fill(check.id),
    cmd: fill(check.cmd),
    description: check.description && fill(check.description),
  };
}

function mapLoop(loop: Loop, fill: Fill): Loop {
  if (loop.kind === 'prompt') return { ...loop, prompt: fill(loop.prompt) };
  if (loop.kind === 'command') return { ...loop, cmd: fill(loop.cmd) };
  const haltWhen = loop.haltWhen.map((check) => mapCheck(check, fill));
  return { ...loop, haltWhen, waveCheck: loop.waveCheck && mapCheck(loop.waveCheck, fill) };
}
