import { workflowErrorMessage } from '../errors.js';
import type { Conclusion, Step, Strings } from '../types.js';
import {
  Expression,
  evaluateStrings,
  evaluateText,
  isTrue,
  type Scope,
  type Template,
} from '../workflow/expressions.js';
import type { StepDefinition } from '../workflow/parse.js';
import { CommandReader } from './commands.js';
import { CommandFiles } from './file-commands.js';
import type { Machine } from './machine.js';
import type { Invocation } from './processes.js';
import { headingOf, titleOf } from './step-labels.js';

/** A step of the workflow, or the post step of an action. */
export interface PlannedStep extends Pick<StepDefinition, 'id' | 'name' | 'if' | 'env' | 'continue-on-error'> {
  /** Shared between an action's main step and its post step. */
  state: Strings;
  kind: 'script' | 'action' | 'post';
  /** The script, or what the step `uses`. */
  command?: Template;
  isUnnamed?: boolean;
  /** Returns the exit code. */
  perform(context: StepContext): Promise<number>;
}

/** The job, or the composite action, that a step belongs to. */
export interface StepOwner extends Pick<Machine, 'steps' | 'status' | 'scope'> {
  inheritedEnv?: Strings;
}

export interface StepContext {
  machine: Machine;
  scope: Scope;
  /** The step's own variables, and those of the composite actions around it. */
  env: Strings;
  /** For a built-in action, which has no process to write them. */
  outputs: Strings;
  /** Runs a process in the step's environment, by default in the workspace, and returns its exit code. */
  exec(command: Invocation['command'], options?: { cwd?: string; env?: Strings }): Promise<number>;
}

export async function runStep(machine: Machine, planned: PlannedStep, owner: StepOwner = machine): Promise<Step> {
  const step: Step = { name: '', title: '', command: '', outcome: 'skipped', conclusion: 'skipped', outputs: {} };
  let mayFail = false;
  try {
    const env = { ...owner.inheritedEnv, ...evaluateStrings(planned.env, owner.scope()) };
    const scope = owner.scope(env);
    step.name = evaluateText(planned.name, scope);
    const isWanted = isTrue(planned.if, scope);
    step.command = machine.log.masks.apply(commandOf(planned, scope, isWanted));
    step.title = machine.log.masks.apply(titleOf(planned, step));
    if (isWanted) {
      mayFail = isTrue(planned['continue-on-error'], scope);
      machine.log.beginStep(step.name, headingOf(planned, step));
      step.outcome = await perform(machine, owner, planned, env, step.outputs);
    }
  } catch (error) {
    machine.log.annotate('error', workflowErrorMessage(error));
    step.outcome = 'failure';
  }
  step.conclusion = step.outcome === 'failure' && mayFail ? 'success' : step.outcome;
  if (step.conclusion === 'failure' && owner.status === 'success') owner.status = 'failure';
  if (planned.id)
    owner.steps[planned.id] = { outcome: step.outcome, conclusion: step.conclusion, outputs: step.outputs };
  return step;
}

/** The expressions in the script of a skipped step may not be valid. */
function commandOf({ command }: PlannedStep, scope: Scope, isWanted: boolean): string {
  try {
    return evaluateText(command, scope);
  } catch (error) {
    if (isWanted) throw error;
    return '';
  }
}

/** Turns a step into its action's post step, which keeps its environment and state. */
export function asPostStep(main: PlannedStep, condition: string, perform: PlannedStep['perform']): PlannedStep {
  const { name, env, state, command, isUnnamed } = main;
  const postName = name instanceof Expression ? new Expression(`format('Post {0}', ${name.source})`) : `Post ${name}`;
  const mayFail = main['continue-on-error'];
  const shared = { env, state, command, isUnnamed, 'continue-on-error': mayFail };
  return { ...shared, kind: 'post', name: postName, if: new Expression(condition), perform };
}

async function perform(
  machine: Machine,
  owner: StepOwner,
  planned: PlannedStep,
  env: Strings,
  outputs: Strings,
): Promise<Conclusion> {
  const { log, processes, assignment } = machine;
  const files = new CommandFiles(machine.temp);
  const reader = new CommandReader(log, { outputs, state: planned.state });
  const stop = new AbortController();
  const exec: StepContext['exec'] = (command, options = {}) =>
    processes.run({
      command,
      cwd: options.cwd ?? machine.workspace,
      env: { ...machine.environment(env), ...files.variables, ...options.env },
      cancellation: stop.signal,
      onLine: (line) => reader.read(line),
    });

  // When the job is cancelled, a step goes on if its condition still holds.
  const reconsider = () => isTrue(planned.if, owner.scope(env)) || stop.abort();
  assignment.cancellation.addEventListener('abort', reconsider);
  const exitCode = await planned
    .perform({ machine, scope: owner.scope(env), env, outputs, exec })
    .finally(() => assignment.cancellation.removeEventListener('abort', reconsider));
  if (processes.hasVanished) return 'failure';

  applyFiles(files, machine, { outputs, state: planned.state });
  if (stop.signal.aborted) {
    log.annotate('error', 'The operation was canceled.');
    return 'cancelled';
  }
  if (exitCode !== 0) log.reportExit(exitCode, planned.kind === 'script');
  return exitCode === 0 && !reader.hasRefused ? 'success' : 'failure';
}

function applyFiles(files: CommandFiles, machine: Machine, step: { outputs: Strings; state: Strings }): void {
  machine.log.addSummary(files.text('step_summary'));
  machine.addedPaths.unshift(...files.text('path').split('\n').filter(Boolean).reverse());
  Object.assign(step.state, files.pairs('state'));
  Object.assign(step.outputs, files.pairs('output'));
  const { NODE_OPTIONS, ...allowed } = files.pairs('env');
  Object.assign(machine.env, allowed);
  if (NODE_OPTIONS !== undefined) machine.log.annotate('error', "Can't store NODE_OPTIONS using '$GITHUB_ENV'");
}
