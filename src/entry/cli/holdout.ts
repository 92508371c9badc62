import path from 'node:path';
import { describeCounts, isPass } from '../../features/holdout/counts.js';
import { mirrorSpecsLocally, resolveHoldoutFolder, runHoldoutLocally } from '../../features/holdout/run-locally.js';
import { SCENARIOS } from '../../features/holdout/settings.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { mark } from '../../report/style.js';
import { stopSignal } from '../../support/stop-signal.js';
import { locatePlaybook } from './locate-playbook.js';
import type { HoldoutOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { run } from './run.js';

/** Runs a folder's scenarios against a copy of the project, or with `--spec`, has an agent write some. */
export async function holdout(options: HoldoutOptions, output: Output): Promise<number> {
  const root = findProjectRoot(path.resolve(options.dir));
  const folder = resolveHoldoutFolder(root, options.folder);

  if (options.spec !== undefined) {
    mirrorSpecsLocally(root, locatePlaybook(options).name, folder);
    return run({ dir: folder, playbook: SCENARIOS, agentCommand: options.agentCommand }, output);
  }

  const log = (text: string): void => void (options.verbose && output.printError(text));
  const counts = await runHoldoutLocally(root, folder, {
    ref: options.ref,
    env: process.env,
    signal: stopSignal(),
    log,
  });
  const status = isPass(counts) ? 'passed' : 'failed';
  output.result({ status, ...counts }, `${mark(output.colors, status)} ${describeCounts(counts)}`);
  return EXIT[status];
}
