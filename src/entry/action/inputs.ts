import * as core from '@actions/core';
import type { PerJob } from '../../core/journal/events.js';
import { type Handle, parseHandle } from '../../engine/stores/artifacts.js';
import { type DispatchRequest, parseDispatchRequest } from '../../github/dispatch-request.js';
import type { Vars } from '../../playbook/model.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/errors.js';
import { parseVars } from './parse-vars.js';

const MODES = ['run', 'plan', 'recipe', 'work', 'holdout-fetch', 'holdout-run', 'holdout-report'] as const;

export interface Inputs {
  mode: (typeof MODES)[number];
  /** A playbook's name, or a path to specs. */
  playbook?: string;
  vars: Vars;
  workingDirectory: string;
  ref?: string;
  fresh: boolean;
  select: string[];
  journal?: Handle;
  job?: string;
  perJob: PerJob;
  publish: 'pull-request' | 'branch' | 'none';
  /** What the workflow was dispatched with. It overrides the other inputs. */
  request: DispatchRequest;
  continues: boolean;
  /** This workflow run's concurrency group, without its prefix. */
  group?: string;
  /** The token that pushes branches and opens pull requests. */
  publishToken: string;
  holdoutToken?: string;
  projectToken?: string;
  counts?: string;
  env: Vars;
  notifyUrl?: string;
  token: string;
  agentCommand?: string;
}

export function readInputs(): Inputs {
  const mode = choice('mode', [...MODES]) ?? 'run';
  const env = parseVars(core.getInput('env'), 'env');
  for (const value of Object.values(env).filter(Boolean)) core.setSecret(value);
  const request = parseDispatchRequest(core.getInput('request'));
  const journal = optional('journal') ?? request.journal;
  const [playbook, spec] = [optional('playbook'), optional('spec')];
  if (playbook && spec) throw new UserError('The inputs "playbook" and "spec" are both set. Leave one out.');
  const specs = request.spec ?? (request.playbook ? undefined : spec);
  return {
    mode,
    playbook: specs ? `./${specs}` : (request.playbook ?? playbook),
    vars: { ...parseVars(core.getInput('vars'), 'vars'), ...request.vars },
    workingDirectory: optional('working-directory') ?? '.',
    ref: request.commit ?? (request.branch ? `refs/heads/${request.branch}` : optional('ref')),
    // The workflow's `fresh: true` does not apply to a continuation, a review or a retry.
    fresh: request.fresh ?? (choice('fresh', ['true', 'false']) === 'true' && !request.journal && !request.id),
    select:
      request.select ??
      core
        .getInput('select')
        .split(/[,\n]/)
        .flatMap((id) => id.trim() || []),
    journal: journal === undefined ? undefined : parseHandle(journal),
    job: optional('job'),
    perJob: choice('per-job', ['auto', 'task', 'wave']) ?? 'auto',
    publish: choice('publish', ['pull-request', 'branch', 'none']) ?? (mode === 'plan' ? 'pull-request' : 'none'),
    request,
    continues: choice('continue', ['true', 'false']) === 'true',
    group: optional('group'),
    publishToken: optional('publish-token') ?? core.getInput('github-token'),
    env,
    holdoutToken: optional('holdout-token'),
    projectToken: optional('project-token'),
    counts: optional('counts'),
    notifyUrl: optional('notify-url'),
    token: core.getInput('github-token'),
    agentCommand: optional('agent-command'),
  };
}

function optional(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

function choice<const Choice extends string>(name: string, choices: Choice[]): Choice | undefined {
  const given = optional(name);
  const chosen = choices.find((each) => each === given?.toLowerCase());
  if (given === undefined || chosen) return chosen;
  throw new UserError(
    `The input "${name}" must be one of ${choices.join(', ')}, not ${JSON.stringify(given)}. ${didYouMean(given, choices, 'Correct it in the workflow.')}`,
  );
}
