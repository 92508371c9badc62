import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loopbackOnly, testEnvironment } from '../../support/environment.js';
import type { Host } from '../host.js';
import { type JobTokens, readOnly } from '../server/tokens.js';
import type { Step, Strings } from '../types.js';
import type { Scope } from '../workflow/expressions.js';
import { type Assignment, permissionsOf, secretsOf } from './assignment.js';
import { JobLog } from './job-log.js';
import { Processes } from './processes.js';

/** The fresh machine that a job gets, and what its steps leave there for later steps. */
export class Machine {
  readonly workspace: string;
  readonly temp: string;
  readonly tokens: JobTokens;
  readonly processes: Processes;
  readonly log: JobLog;
  /** The `env` context: from the workflow, the job and `GITHUB_ENV`. */
  readonly env: Strings = {};
  /** From `GITHUB_PATH`, newest first. */
  readonly addedPaths: string[] = [];
  /** The `steps` context. */
  readonly steps: Record<string, Pick<Step, 'outcome' | 'conclusion' | 'outputs'>> = {};
  status: 'success' | 'failure' | 'cancelled' = 'success';

  readonly #home: string;
  readonly #secrets: Strings;
  readonly #github: Strings;
  readonly #runner: Strings;

  constructor(
    readonly host: Host,
    readonly assignment: Assignment,
  ) {
    const { run, identity } = assignment;
    this.log = new JobLog(host.clock);
    const key = basename(identity.id);
    const root = mkdtempSync(join(host.folder, `${key}-`));
    this.#home = makeFolder(root, 'home');
    this.temp = makeFolder(root, 'work', '_temp');
    this.workspace = makeFolder(root, 'work', host.repository.name, host.repository.name);
    const eventPath = join(makeFolder(this.temp, '_github_workflow'), 'event.json');
    writeFileSync(eventPath, JSON.stringify(run.trigger.payload));

    const permissions = permissionsOf(assignment);
    this.tokens = host.tokens.issue(
      host.repository,
      run.id,
      run.trigger.head.fork ? readOnly(permissions) : permissions,
    );
    this.processes = new Processes(host.settings.cancelGrace);
    this.#secrets = { ...secretsOf(assignment), GITHUB_TOKEN: this.tokens.github };
    for (const secret of [...Object.values(this.#secrets), this.tokens.runtime]) this.log.masks.add(secret);

    this.#github = { ...run.github, job: key, workspace: this.workspace, event_path: eventPath };
    this.#runner = {
      name: 'rig',
      os: 'Linux',
      arch: process.arch.toUpperCase(),
      environment: 'github-hosted',
      temp: this.temp,
      tool_cache: makeFolder(root, 'tools'),
    };
  }

  scope(stepEnv: Strings = {}): Scope {
    const { status } = this;
    const { path, source } = this.assignment.run.workflow;
    return {
      contexts: {
        ...this.assignment.contexts,
        github: { ...this.#github, token: this.tokens.github, event: this.assignment.run.trigger.payload },
        runner: { ...this.#runner, debug: null },
        job: {
          status,
          check_run_id: this.assignment.checkRunId,
          workflow_repository: source.repository,
          workflow_sha: source.sha,
          workflow_ref: `${source.repository}/${path}@${source.ref}`,
          workflow_file_path: path,
        },
        secrets: this.#secrets,
        env: { ...this.env, ...stepEnv },
        steps: this.steps,
      },
      status: { success: status === 'success', failure: status === 'failure', cancelled: status === 'cancelled' },
    };
  }

  /** Nothing is inherited from the test's process, and nothing overrides the runner's own variables. */
  environment(stepEnv: Strings): Strings {
    const settable = {
      ...testEnvironment,
      HOME: this.#home,
      CI: 'true',
      ...this.assignment.run.env,
      ...this.env,
      ...stepEnv,
    };
    return {
      ...loopbackOnly(settable),
      PATH: [...this.addedPaths, settable.PATH].join(':'),
      GITHUB_ACTIONS: 'true',
      ...asVariables('GITHUB', this.#github),
      ...asVariables('RUNNER', this.#runner),
    };
  }
}

function makeFolder(...segments: string[]): string {
  const path = join(...segments);
  mkdirSync(path, { recursive: true });
  return path;
}

function asVariables(prefix: string, properties: Strings): Strings {
  return Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [`${prefix}_${key.toUpperCase()}`, value]),
  );
}
