import { constants } from 'node:os';
import path from 'node:path';
import type { RunRequest } from '../../core/journal/events.js';
import type { LocalRunOptions } from '../../engine/local-run-options.js';
import { runInPlace } from '../../engine/run-in-place.js';
import { undoKilledAgents } from '../../engine/undo-after-kill.js';
import { ENGINE_FEATURES } from '../../features/engine-features.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import { summarize } from '../../report/summary.js';
import { renderStatus } from '../../report/terminal.js';
import { convergeBin } from '../../support/install-paths.js';
import { stopSignal } from '../../support/stop-signal.js';
import { locatePlaybook } from './locate-playbook.js';
import type { RunOptions } from './options.js';
import { exitCodeOf, type Output } from './output.js';
import { Progress } from './progress.js';

const MOST_ROWS = 40;

export async function run(options: RunOptions, output: Output): Promise<number> {
  await undoKilledAgents(findProjectRoot(path.resolve(options.dir)), (message) =>
    output.printError(`warning: ${message}`),
  );
  const { root, name } = locatePlaybook(options);
  return runRequest(root, { playbook: name }, options, output);
}

export async function runRequest(
  root: string,
  what: Pick<RunRequest, 'playbook' | 'draft'>,
  options: RunOptions,
  output: Output,
): Promise<number> {
  const { policy, warnings } = readLocalPolicy(root);
  output.diagnostics(warnings);
  if (options.perJob && !options.isolated) output.printError('warning: --per-job has no effect without --isolated.');

  const signal = stopSignal();
  const progress = await Progress.open(output);
  const { var: vars = {}, select = [], stub = false, perJob = 'auto', fresh = false, workers, agentCommand } = options;
  const local: LocalRunOptions = {
    root,
    request: { ...what, vars, select, stub, perJob },
    policy,
    features: ENGINE_FEATURES,
    fresh,
    workers,
    host: {
      env: process.env,
      signal,
      agentCommand,
      convergeBin: convergeBin(),
      onOutput: (source, text) => progress.output(source, text),
    },
    observer: progress,
  };
  const runner = options.isolated ? (await import('../../engine/run-isolated.js')).runIsolated : runInPlace;
  const ended = await runner(local).finally(() => progress.close());

  if (process.env.BATON_NOTIFY_URL) {
    const [{ notify }, { reportOf }] = await Promise.all([
      import('../../features/notify/webhook.js'),
      import('../../report/report.js'),
    ]);
    const problem = await notify(process.env.BATON_NOTIFY_URL, policy.notify, {
      report: reportOf(ended),
      place: path.basename(root),
    });
    if (problem) output.printError(`warning: ${problem}`);
  }
  const summary = summarize(ended);
  if (ended.state.ending?.misconfigured) output.printError(ended.state.ending.reason);
  // Without --json, the warnings are part of the status.
  for (const warning of output.json ? summary.warnings : []) output.printError(`warning: ${warning}`);
  output.result(
    { ...summary, ...(options.isolated && { jobs: summary.jobs ?? 0 }) },
    `\n${renderStatus(ended, output.colors, MOST_ROWS)}`,
  );
  return summary.status === 'cancelled'
    ? 128 + constants.signals[signal.reason as NodeJS.Signals]
    : exitCodeOf(ended.state.ending);
}
