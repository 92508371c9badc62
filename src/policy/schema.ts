import { byName, choice, closed, either, flag, integer, list, text } from '../playbook/schema-parts.js';

export const BUDGET = closed('When a part is used up, the run pauses.', {
  usd: text('As agents report it. Default 50.'),
  tokens: text('Default 100,000,000.'),
  minutes: text('In bodies and checks. Default 1,440.'),
});

export const LIMITS = closed('', {
  tasks: integer('In one run.'),
  'spawn-depth': integer(''),
  rounds: integer(''),
  'result-mib': integer('The size of one uploaded result.'),
  'job-minutes': integer('No task starts in the last tenth.'),
  'lost-jobs': integer('Lost jobs before a task fails.'),
  'outage-retries': integer("For a model's rate limits and outages."),
  'backoff-ms': integer('The first pause.'),
});

export const AGENTS = closed('', {
  versions: byName('CLI versions, by backend.', text('')),
  'trust-checkout': flag("Whether the checkout's hooks and MCP servers may run."),
});

export const TRIGGERS = closed('', {
  branches: list('Where a push starts a run.'),
  directories: list('For the app: the folders that hold .converge.'),
  workflow: text('For the app: the workflow to dispatch.'),
});

export const NOTIFY = closed('', {
  on: list('', choice('', 'passed', 'failed', 'paused', 'cancelled')),
  format: choice('', 'auto', 'slack', 'json'),
});

export const SPECS = closed('', {
  paths: list('Where a pushed spec starts a run.'),
  checks: list('Commands that every spec must pass.'),
});

export const AUTOFIX = closed('', {
  workflows: list('Names or files.'),
  checks: list("In place of the failed steps' commands."),
  attempts: integer('For each pull request. Default 3.'),
  protect: list('In place of the tests and their configuration.'),
});

export const HOLDOUT = closed('', {
  repository: text('owner/name'),
  workflows: list('The workflows that count as CI.'),
});

export const KNOWLEDGE = closed('', {
  'max-kib': integer('The most that lessons may take up. Default 32.'),
  notes: list("Folders of the project's own notes."),
});

export const POLICY = closed("Baton's policy for a repository: .github/baton.yml.", {
  version: { const: 1 },
  setup: list('Commands that prepare each job.'),
  carry: list('Globs of ignored files that travel between jobs.'),
  protect: list('Globs that agents may not change.'),
  budget: BUDGET,
  agents: AGENTS,
  driver: choice('Who starts runs and reports.', 'workflow', 'app'),
  triggers: TRIGGERS,
  notify: NOTIFY,
  specs: SPECS,
  autofix: either('Fix failed CI.', flag(''), AUTOFIX),
  holdout: either('A private repository of scenarios.', text('owner/name'), HOLDOUT),
  knowledge: either('Learn lessons from failed attempts.', flag(''), KNOWLEDGE),
  limits: LIMITS,
});
