import { UserError } from '../../../support/errors.js';
import { WORKSPACE } from '../workflow/contexts.js';
import { decide, evaluate, evaluateMap, member, truthOf } from '../workflow/evaluate.js';
import { localPath } from '../workflow/repository.js';
import {
  Expression,
  lookUp,
  mapOf,
  shownText,
  type Template,
  type TemplateMap,
  textOf,
  Unknown,
  type Value,
  type ValueMap,
  variable,
} from '../workflow/values.js';
import { readActionStep } from './action-step.js';
import { type Draft, dropped, type Evaluated, fromTop, type JobScope } from './job-scope.js';
import { outputsOf } from './outputs.js';
import { type RunDefinition, readRunStep } from './run-step.js';

/** A job's own list of steps, or that of a composite action which it uses. */
export interface Frame {
  contexts: ValueMap;
  /** `defaults.run` */
  defaults: TemplateMap;
  /** What the steps that use the composite actions pass down. */
  parent?: Placed & { actions: string[] };
}

const DEEPEST_ACTION = 9;
const MOST_STEPS = 1000;

/** Adds the steps to `scope.steps`, and returns the contexts as they are after the last. */
export async function readSteps(list: Template | undefined, frame: Frame, scope: JobScope): Promise<ValueMap> {
  const { parent } = frame;
  const results: ValueMap = {};
  const contextsWith = (env: ValueMap): ValueMap => ({
    ...frame.contexts,
    steps: results,
    env: envContext(env, scope),
  });

  for (const [index, definition] of (Array.isArray(list) ? list : []).map(mapOf).entries()) {
    if (scope.steps.length > MOST_STEPS)
      throw new UserError(`${scope.where}: The job is over the limit of ${MOST_STEPS} steps. Split it.`);
    const env = { ...parent?.env, ...evaluateMap(definition.env, contextsWith(parent?.env ?? {})) };
    const contexts = contextsWith(env);
    const title = shownText(evaluate(definition.name, contexts));
    const shown = firstLine(
      title || `Run ${shownText(evaluate(definition.uses ?? definition.run, contexts)).trimStart()}`,
    );
    const mayFail = parent?.mayFail || truthOf(evaluate(definition['continue-on-error'], contexts)) === true;
    const step: Evaluated = {
      name: parent ? `${parent.name} / ${shown}` : shown,
      title: title || undefined,
      env,
      mayFail,
    };
    const runs = decide(definition.if, contexts);
    const place = {
      outer: parent?.outer ?? { name: shown, index },
      condition: runs === undefined ? sourceOf(definition.if) : parent?.condition,
    };

    let outputs: Value = {};
    if (runs === false)
      scope.steps.push({ ...(await readSkipped(definition, step, { ...frame, contexts }, scope)), ...place });
    else outputs = await readStep(definition, { ...step, ...place }, { ...frame, contexts }, scope);
    const outcome = runs === false ? 'skipped' : 'success';
    if (typeof definition.id === 'string') results[definition.id] = { outputs, outcome, conclusion: outcome };
  }
  return contextsWith(parent?.env ?? {});
}

type Placed = Evaluated & Pick<Draft, 'outer' | 'condition'>;

/** The condition may have held after all, for a label or a variable. So a check keeps its command, in case it fails. */
async function readSkipped(definition: TemplateMap, step: Evaluated, frame: Frame, scope: JobScope): Promise<Draft> {
  const skipped = dropped(step.name, `is skipped by its condition, ${sourceOf(definition.if)}`);
  if (definition.run === undefined) return skipped;
  const { kind, cmd } = await readRunStep(runDefinition(definition, step, frame), {
    ...scope,
    exported: { ...scope.exported },
  });
  return kind === 'check' ? { ...skipped, cmd } : skipped;
}

function runDefinition(definition: TemplateMap, step: Evaluated, { contexts, defaults }: Frame): RunDefinition {
  const setting = (key: string): Value => evaluate(definition[key] ?? defaults[key], contexts);
  return { ...step, run: setting('run'), shell: setting('shell'), directory: setting('working-directory') };
}

/** Returns the step's outputs. */
async function readStep(definition: TemplateMap, step: Placed, frame: Frame, scope: JobScope): Promise<Value> {
  const { contexts } = frame;
  const uses = typeof definition.uses === 'string' ? definition.uses : undefined;
  const inputs = evaluateMap(definition.with, contexts);
  const add = (drafts: Draft[]): Value => {
    const placed = drafts.map((draft) => {
      if (draft.isBorrowed) return draft;
      // CI's checks must do without a step that may fail.
      const isNeeded = draft.isNeeded && !step.mayFail;
      return { ...draft, uses, outer: step.outer, condition: step.condition, isNeeded };
    });
    scope.steps.push(...placed);
    return outputsOf(`steps.${definition.id}.outputs`, placed[0], inputs, `${scope.id}_${scope.steps.length}`);
  };
  if (uses === undefined) return add([await readRunStep(runDefinition(definition, step, frame), scope)]);
  const local = localPath(uses);
  if (local === undefined) return add(await readActionStep({ ...step, uses, inputs }, scope));

  const folder = uses.startsWith('$') ? local : fromTop(local, scope);
  const action = await scope.repository.action(folder);
  const outer = frame.parent?.actions ?? [];
  if (!action) return add([dropped(step.name, `uses ${uses}, which is not in the repository`, true)]);
  if (mapOf(action.runs).using !== 'composite')
    return add([dropped(step.name, 'uses a local action that is not composite', true)]);
  if (outer.includes(folder) || outer.length >= DEEPEST_ACTION) {
    throw new UserError(
      `${scope.where}: ${uses} uses itself, or is nested over ${DEEPEST_ACTION} deep. Correct the action.`,
    );
  }

  const actionPath = new Unknown('github.action_path', { text: `${WORKSPACE}/${folder}`.replace(/\/\.?\/?$/, '') });
  const github = new Unknown('github', {
    member: (key) => (key === 'action_path' ? actionPath : member(contexts.github ?? null, key)),
  });
  const innerContexts = { ...contexts, github, inputs: actionInputs(action, inputs, contexts) };
  const usesPath = JSON.stringify(action.runs).includes('GITHUB_ACTION_PATH');
  const env = usesPath ? { ...step.env, GITHUB_ACTION_PATH: actionPath } : step.env;
  const parent = { ...step, env, actions: [...outer, folder] };
  const after = await readSteps(mapOf(action.runs).steps, { contexts: innerContexts, defaults: {}, parent }, scope);
  return new Unknown(`steps.${definition.id}.outputs`, {
    member: (key) => evaluate(mapOf(lookUp(mapOf(action.outputs), key)).value, after),
  });
}

/** An action's inputs are always text. */
function actionInputs(action: TemplateMap, given: ValueMap, contexts: ValueMap): ValueMap {
  const defaults = Object.entries(mapOf(action.inputs)).map(([name, input]): [string, Value] => [
    name,
    evaluate(mapOf(input).default, contexts),
  ]);
  return Object.fromEntries(
    [...defaults, ...Object.entries(given)].map(([name, value]) => [
      name,
      value instanceof Unknown ? value : textOf(value),
    ]),
  );
}

function envContext(own: ValueMap, scope: JobScope): Unknown {
  const known = Object.entries({ ...scope.env, ...scope.exported, ...own });
  const texts = Object.fromEntries(
    known.map(([name, value]) => [name, value instanceof Unknown ? value : textOf(value)]),
  );
  // An action or a script may have exported any other variable, but seldom has.
  const other = (name: string): Value =>
    /^\w+$/.test(name) ? new Unknown(`env.${name}`, { ...variable(name).hints, assumed: '' }) : '';
  return new Unknown('env', { member: (name) => lookUp(texts, name) ?? other(name) });
}

function firstLine(text: string): string {
  return text.trim().split('\n')[0]?.trim() ?? '';
}

function sourceOf(condition: Template | undefined): string {
  return (condition instanceof Expression ? condition.source : String(condition)).replace(/\s+/g, ' ').trim();
}
