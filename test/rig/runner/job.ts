import { UnsupportedError, WorkflowError, workflowErrorMessage } from '../errors.js';
import type { Host } from '../host.js';
import { limits, outputBytes } from '../limits.js';
import type { Job, JobHandle, Step, Strings } from '../types.js';
import { evaluateStrings } from '../workflow/expressions.js';
import type { Assignment } from './assignment.js';
import { Machine } from './machine.js';
import { planStep } from './plan-step.js';
import { type PlannedStep, runStep } from './step.js';

/** Takes one job through its steps and its post steps, and cleans up after it. */
export class JobRunner {
  readonly handle: JobHandle;
  readonly #machine: Machine;
  readonly #steps: Step[] = [];

  constructor(
    host: Host,
    private readonly assignment: Assignment,
  ) {
    this.#machine = new Machine(host, assignment);
    const { workspace, tokens, log, processes } = this.#machine;
    this.handle = {
      ...assignment.identity,
      workspace,
      token: tokens.github,
      logged: (pattern) => log.waitFor(pattern),
      killStep: () => processes.killEntry(),
      vanish: () => processes.vanish(),
    };
  }

  async run(beforeSteps: () => unknown): Promise<Job> {
    const machine = this.#machine;
    const { identity, cancellation } = this.assignment;
    const onCancel = () => {
      machine.status = 'cancelled';
    };
    cancellation.addEventListener('abort', onCancel);
    try {
      await beforeSteps();
      const outputs = await this.#work().catch((error) => this.#fail(workflowErrorMessage(error)));
      const { status: conclusion, workspace, log } = machine;
      return { ...identity, conclusion, outputs, steps: this.#steps, workspace, ...log.report() };
    } finally {
      cancellation.removeEventListener('abort', onCancel);
      await machine.processes.killOrphans();
      machine.tokens.revoke();
      machine.log.close();
    }
  }

  async #work(): Promise<Strings> {
    const machine = this.#machine;
    const { run, definition } = this.assignment;
    if (definition.services) throw new UnsupportedError('running a job with services');
    Object.assign(machine.env, evaluateStrings(run.workflow.env, machine.scope()));
    Object.assign(machine.env, evaluateStrings(definition.env, machine.scope()));

    const postSteps: PlannedStep[] = [];
    await this.#runSteps(definition.steps.map((step, index) => planStep(step, index, postSteps)));
    await this.#runSteps(postSteps.toReversed());
    if (machine.processes.hasVanished) throw new WorkflowError('The runner lost communication with the server');
    return this.#collectOutputs();
  }

  async #runSteps(steps: PlannedStep[]): Promise<void> {
    for (const step of steps) {
      if (this.#machine.processes.hasVanished) return;
      this.#steps.push(await runStep(this.#machine, step));
    }
  }

  #collectOutputs(): Strings {
    const { log } = this.#machine;
    log.beginStep('Complete job', 'Cleaning up orphan processes');
    const declared = evaluateStrings(this.assignment.definition.outputs, this.#machine.scope());
    const outputs: Strings = {};
    for (const [name, value] of Object.entries(declared)) {
      if (log.masks.apply(value) !== value)
        log.annotate('warning', `Skip output '${name}' since it may contain secret.`);
      else if (value !== '') outputs[name] = value;
    }
    if (outputBytes(outputs) > limits.jobOutputBytes) {
      throw new WorkflowError(`Job outputs exceed ${limits.jobOutputBytes} bytes`);
    }
    return outputs;
  }

  #fail(reason: string): Strings {
    this.#machine.log.annotate('error', reason);
    this.#machine.status = 'failure';
    return {};
  }
}
