import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Artifacts } from './artifacts/controls.js';
import { ArtifactStore, type RerunArtifacts } from './artifacts/store.js';
import type { Host, Settings } from './host.js';
import { Repository } from './repository.js';
import { Blobs } from './server/blobs.js';
import { gitRoutes } from './server/git.js';
import { listen } from './server/http.js';
import { artifactRestRoutes } from './server/rest-artifacts.js';
import { Tokens } from './server/tokens.js';
import { TwirpFaults, twirpRoutes } from './server/twirp.js';
import type { AttemptOptions, Run, RunHandle, RunOptions } from './types.js';
import { Attempt } from './workflow/attempt.js';
import { triggerWorkflow } from './workflow/trigger.js';

export interface GitHubOptions extends Partial<Settings> {
  private?: boolean;
}

/** `secrets` and `env` default to those of the attempt before. Hooks are not carried over. */
export interface RerunOptions extends AttemptOptions {
  only: 'failed' | 'all';
  /** Default `lost` when all jobs run again, otherwise `kept`. */
  artifacts?: RerunArtifacts;
}

export interface GitHub {
  /** `http://127.0.0.1:<port>`. The REST API is under `/api`. */
  origin: string;
  repository: Repository;
  artifacts: Artifacts;
  startWorkflow(path: string, options?: RunOptions): RunHandle;
  runWorkflow(path: string, options?: RunOptions): Promise<Run>;
  rerun(run: Run, options: RerunOptions): Promise<Run>;
  /** Kills the jobs that still run, stops the server and removes every folder. */
  close(): Promise<void>;
}

const defaults: Settings = {
  actions: {},
  maxParallelJobs: 3,
  matrixLimitPer: 'run',
  cancelGrace: { interruptMs: 7500, terminateMs: 2500 },
};

const firstRunId = 1001;

/** Starts a stand-in for GitHub on loopback: one repository, a runner for its workflows, and artifacts. */
export async function startGitHub({ private: isPrivate = false, ...settings }: GitHubOptions = {}): Promise<GitHub> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'baton-rig-')));
  const server = await listen();
  const { origin } = server;
  const repository = await Repository.create(join(folder, 'repository.git'), origin, isPrivate);
  const tokens = new Tokens();
  const store = new ArtifactStore();
  const blobs = new Blobs(origin);
  const faults = new TwirpFaults();
  server.serve([
    ...gitRoutes(repository, tokens),
    ...twirpRoutes({ store, blobs, tokens, faults }),
    ...blobs.routes(),
    ...artifactRestRoutes({ repository, store, blobs, tokens }),
  ]);

  const searchPath = process.env.BATON_TEST_PATH ?? '';
  const host: Host = { ...defaults, ...settings, folder, searchPath, origin, repository, tokens };
  const latestAttempts = new Map<number, Attempt>();

  function startWorkflow(path: string, options: RunOptions = {}): RunHandle {
    const id = firstRunId + latestAttempts.size;
    const trigger = triggerWorkflow(repository, path, options);
    store.beginAttempt(id, 1, 'kept');
    const attempt = new Attempt(host, { id, runNumber: latestAttempts.size + 1, number: 1, trigger, options });
    latestAttempts.set(id, attempt);
    return attempt;
  }

  async function rerun(run: Run, { only, artifacts, ...options }: RerunOptions): Promise<Run> {
    const previous = latestAttempts.get(run.id);
    if (previous?.number !== run.attempt) throw new Error(`Only the latest attempt of run ${run.id} can run again`);
    if (only === 'failed' && run.conclusion === 'success') throw new Error(`Run ${run.id} has no failed job`);
    store.beginAttempt(run.id, run.attempt + 1, artifacts ?? (only === 'all' ? 'lost' : 'kept'));
    const attempt = previous.next(only, options);
    latestAttempts.set(run.id, attempt);
    return attempt.finished;
  }

  return {
    origin,
    repository,
    artifacts: new Artifacts(store, faults),
    startWorkflow,
    runWorkflow: (path, options) => startWorkflow(path, options).finished,
    rerun,
    async close() {
      await Promise.all([...latestAttempts.values()].map((attempt) => attempt.abandon()));
      await server.close();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
