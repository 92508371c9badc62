import { Artifacts } from './artifacts/controls.js';
import type { Clock } from './clock.js';
import { startDirectly } from './events/direct.js';
import { startScheduledRuns } from './events/start-runs.js';
import type { Host } from './host.js';
import type { Repository } from './repository.js';
import type { Permissions } from './server/tokens.js';
import type { Settings } from './settings.js';
import type { Role } from './state/accounts.js';
import type { Comment } from './state/comments.js';
import type { Pull } from './state/pulls.js';
import type { ReviewComment } from './state/reviews.js';
import type { UnapprovedRun } from './state/runs.js';
import type { Status } from './state/statuses.js';
import type { Run, RunHandle, RunOptions } from './types.js';
import { User } from './user.js';
import type { RerunOptions, WorkflowRun } from './workflow/run.js';

/** A test's handles on one repository of the stand-in. */
export class HostedRepository {
  /** `http://127.0.0.1:<port>`. */
  readonly origin: string;
  readonly apiUrl: string;
  readonly settings: Settings;
  readonly clock: Clock;
  readonly repository: Repository;
  readonly artifacts: Artifacts;
  /** These lists are live, and oldest first. */
  readonly runs: WorkflowRun[];
  readonly unapprovedRuns: UnapprovedRun[];
  readonly pulls: Pull[];
  readonly comments: Comment[];
  readonly reviewComments: ReviewComment[];
  readonly statuses: Status[];
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
    this.origin = host.origin;
    this.apiUrl = host.apiUrl;
    this.settings = host.settings;
    this.clock = host.clock;
    this.repository = host.repository;
    this.runs = host.runs.all;
    this.unapprovedRuns = host.runs.unapproved;
    this.pulls = host.pulls.all;
    this.comments = host.comments.all;
    this.reviewComments = host.reviews.comments;
    this.statuses = host.statuses;
    this.artifacts = new Artifacts(host.store, host.artifactFaults, host.site.blobFaults);
  }

  /** By default the owner. The role is for this repository only, where a new user has `write` unless told otherwise. */
  user(login = this.repository.owner, role?: Role): User {
    const account = this.#host.accounts.register(login);
    this.#host.roles.admit(account, role);
    return new User(this.#host, account);
  }

  /** A `GITHUB_TOKEN` of this repository that belongs to no job, for calling the API from a test. */
  actionsToken(permissions: Permissions = 'write-all'): string {
    return this.#host.tokens.issue(this.repository, 0, permissions).github;
  }

  startWorkflow(path: string, options: RunOptions = {}): RunHandle {
    return startDirectly(this.#host, path, options);
  }

  runWorkflow(path: string, options?: RunOptions): Promise<Run> {
    return this.startWorkflow(path, options).finished;
  }

  async rerun({ id, attempt }: Run, options: RerunOptions): Promise<Run> {
    const run = this.#host.runs.get(id);
    if (run.latest.number !== attempt) throw new Error(`Only the latest attempt of run ${id} can run again`);
    run.rerun(options, this.#host.accounts.owner);
    return run.finished;
  }

  /** Fires every schedule on the default branch, or only those with this cron expression. */
  schedule(cron?: string): WorkflowRun[] {
    return startScheduledRuns(this.#host, cron);
  }

  /** The first run that matches, past or future. */
  async waitForRun(isWanted: (run: WorkflowRun) => boolean): Promise<WorkflowRun> {
    const run = await this.#host.runs.started.first(isWanted);
    if (!run) throw new Error('The stand-in closed without starting such a run');
    return run;
  }

  /** The first run that starts after this call. */
  nextRun(): Promise<WorkflowRun> {
    const earlier = new Set(this.runs);
    return this.waitForRun((run) => !earlier.has(run));
  }
}
