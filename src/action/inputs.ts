import * as core from '@actions/core';
import { UserError } from '../errors.js';
import type { PerJob } from '../journal/events.js';
import type { Vars } from '../playbook/model.js';
import { didYouMean } from '../playbook/suggest.js';
import { type Handle, parseHandle } from '../rounds/store.js';
import { parseVars } from './vars.js';

export interface Inputs {
  mode: 'run' | 'plan' | 'work';
  playbook?: string;
  vars: Vars;
  workingDirectory: string;
  ref?: string;
  fresh: boolean;
  select: string[];
  journal?: Handle;
  job?: string;
  perJob: PerJob;
  publish: 'branch' | 'none';
  token: string;
  agentCommand?: string;
}

export function readInputs(): Inputs {
  const mode = choice('mode', ['run', 'plan', 'work']) ?? 'run';
  const journal = optional('journal');
  return {
    mode,
    playbook: optional('playbook'),
    vars: parseVars(core.getInput('vars')),
    workingDirectory: optional('working-directory') ?? '.',
    ref: optional('ref'),
    fresh: choice('fresh', ['true', 'false']) === 'true',
    select: core
      .getInput('select')
      .split(/[,\n]/)
      .flatMap((id) => id.trim() || []),
    journal: journal === undefined ? undefined : parseHandle(journal),
    job: optional('job'),
    perJob: choice('per-job', ['auto', 'task', 'wave']) ?? 'auto',
    publish: choice('publish', ['branch', 'none']) ?? (mode === 'plan' ? 'branch' : 'none'),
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
