import type { RerunArtifacts } from '../artifacts/store.js';
import { type Commit, readCommit, subjectOf } from '../git/history.js';
import type { Host } from '../host.js';
import { type RunFacts, workflowScope } from '../runner/assignment.js';
import { Refusal } from '../server/http.js';
import { runShape, workflowShape } from '../shapes/run.js';
import type { Account } from '../state/accounts.js';
import type { AttemptOptions, JobHandle, Run, RunHandle } from '../types.js';
import { Attempt } from './attempt.js';
import { evaluateText } from './expressions.js';
import { githubProperties } from './github-context.js';
import type { JobResults } from './results.js';
import type { Trigger } from './trigger.js';

/** `secrets` and `env` default to those of the attempt before. Hooks are not carried over. */
export interface RerunOptions extends AttemptOptions {
  only: 'failed' | 'all';
  /** In place of the setting `rerunArtifacts`. */
  artifacts?: RerunArtifacts;
}

/** A run with all its attempts. As a handle, it stands for the latest. */
export class WorkflowRun implements RunHandle {
  readonly path: string;
  readonly event: string;
  /** From `run-name`, or else GitHub's default. */
  readonly title: string;
  readonly headCommit: Commit;
  readonly createdAt: string;
  readonly attempts: Attempt[] = [];

  constructor(
    private readonly host: Host,
    readonly id: number,
    readonly number: number,
    readonly trigger: Trigger,
  ) {
    const { workflow, event, payload, head, actor } = trigger;
    this.path = workflow.path;
    this.event = event;
    this.headCommit = readCommit(host.repository, head.sha);
    this.createdAt = host.clock.timestamp();
    const subject = event === 'push' ? subjectOf(this.headCommit) : (payload.pull_request ?? payload.issue)?.title;
    const named = evaluateText(workflow['run-name'], workflowScope(this.#facts(actor, {}))).trim();
    this.title = named || subject || workflow.name || workflow.path;
  }

  get latest(): Attempt {
    return this.attempts.at(-1) as Attempt;
  }

  get status(): Attempt['status'] {
    return this.latest.status;
  }

  get conclusion(): Attempt['conclusion'] {
    return this.latest.conclusion;
  }

  get finished(): Promise<Run> {
    return this.latest.finished;
  }

  cancel = (): void => this.latest.cancel();

  job = (nameOrId: string): Promise<JobHandle> => this.latest.job(nameOrId);

  begin(options?: AttemptOptions): void {
    this.#attempt(this.trigger.actor, options ?? {}, 'kept');
    if (!options) this.reportErrors();
    this.#announce('requested');
  }

  rerun({ only, artifacts, ...options }: RerunOptions, actor: Account): void {
    const { status, conclusion, results, options: before } = this.latest;
    if (status !== 'completed') throw new Refusal(403, 'This workflow is already running');
    if (only === 'failed' && conclusion === 'success') throw new Refusal(403, `Run ${this.id} has no failed job`);
    const fate = artifacts ?? this.host.settings.rerunArtifacts ?? (only === 'all' ? 'lost' : 'kept');
    const { secrets, env } = before;
    this.#attempt(actor, { secrets, env, ...options }, fate, only === 'failed' ? results : undefined);
  }

  /** For an attempt that no test is awaiting. */
  reportErrors(): void {
    this.finished.catch((error) => this.host.problems.add(error));
  }

  #attempt(actor: Account, options: AttemptOptions, artifacts: RerunArtifacts, earlier?: JobResults): void {
    const facts = this.#facts(actor, options);
    const onProgress = (action: string) => this.#announce(action);
    this.host.store.beginAttempt(this.id, facts.attempt, artifacts);
    this.attempts.push(new Attempt(this.host, { facts, actor, options, earlier, onProgress }));
  }

  #facts(actor: Account, options: AttemptOptions): RunFacts {
    const { host, id, number, trigger } = this;
    const { settings } = host;
    const attempt = this.attempts.length + 1;
    return {
      id,
      attempt,
      trigger,
      github: githubProperties(host, trigger, { id, number, attempt, actor }),
      env: { ...settings.env, ...options.env },
      vars: settings.vars,
      workflow: trigger.workflow,
      inputs: trigger.inputs,
      secrets: trigger.head.fork ? {} : { ...settings.secrets, ...options.secrets },
      callers: [],
      groups: [],
    };
  }

  #announce(action: string): void {
    const { host } = this;
    const payload = { action, workflow_run: runShape(host, this), workflow: workflowShape(host, this) };
    host.emit({ name: 'workflow_run', payload, actor: this.latest.actor });
  }
}
