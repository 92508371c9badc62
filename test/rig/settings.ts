import type { RerunArtifacts } from './artifacts/store.js';
import type { AttemptOptions, Strings } from './types.js';

/** How long a cancelled step has after SIGINT, and then after SIGTERM. */
export interface CancelGrace {
  interruptMs: number;
  terminateMs: number;
}

export interface RateLimits {
  /** Shared by every `GITHUB_TOKEN` of the repository. */
  actionsPerHour: number;
  /** For an installation, and for each user. */
  othersPerHour: number;
  /** A read is one point, and a write five. */
  pointsPerMinute: number;
  creationsPerMinute: number;
  creationsPerHour: number;
}

/** What GitHub does not document, or users dispute. A design should hold under every value. */
interface Disputed {
  /** Default `lost` when all jobs run again, otherwise `kept`. */
  rerunArtifacts?: RerunArtifacts;
  /** Whether `on: workflow_run` follows a run that `GITHUB_TOKEN` dispatched or ran again. */
  workflowRunAfterToken: boolean;
  /** Whether an App hears of what `GITHUB_TOKEN` caused. */
  webhooksAfterToken: boolean;
  /** The answer to a dispatch with `return_run_details`: 200 with the id, 204 without it, or 422. */
  dispatchDetails: 'returned' | 'ignored' | 'rejected';
  /** GitHub documents 256 matrix jobs per run, and is said to count them per matrix. */
  matrixLimitPer: 'run' | 'matrix';
  /** Whether `uses: $/.` reaches an action at the root of the repository. */
  selfRootAction: boolean;
  artifactOrder: 'newest-first' | 'oldest-first';
  /** For comments, pull request bodies and the output of check runs. */
  sizeLimitsIn: 'characters' | 'bytes';
}

/** `secrets`, `env` and the hooks apply to every run. A test may change a setting at any time. */
export interface Settings extends Disputed, AttemptOptions {
  /** Where other repositories are: `owner/name` to a folder. Any `@ref` matches. */
  actions: Strings;
  /** What actions/setup-node can install: a major version to the folder that holds its `node`. */
  nodeVersions?: Strings;
  vars: Strings;
  /** How many jobs of a run have a runner at once. */
  maxParallelJobs: number;
  cancelGrace: CancelGrace;
  /** "Allow GitHub Actions to create and approve pull requests". */
  actionsMayCreatePulls: boolean;
  draftPulls: boolean;
  rateLimits: Partial<RateLimits>;
}

export function defaultSettings(): Settings {
  return {
    actions: {},
    vars: {},
    maxParallelJobs: 3,
    cancelGrace: { interruptMs: 7500, terminateMs: 2500 },
    actionsMayCreatePulls: true,
    draftPulls: true,
    rateLimits: {},
    workflowRunAfterToken: false,
    webhooksAfterToken: true,
    dispatchDetails: 'returned',
    matrixLimitPer: 'run',
    selfRootAction: false,
    artifactOrder: 'newest-first',
    sizeLimitsIn: 'characters',
  };
}

/** What a further repository starts with: a copy of the first one's settings, without its secrets, vars and hooks. */
export function inheritedSettings({
  secrets: _secrets,
  beforeJob: _before,
  afterJob: _after,
  ...rest
}: Settings): Settings {
  return { ...structuredClone(rest), vars: {} };
}
