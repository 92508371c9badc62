import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

/** What the CLI and the Action both take from their process. */

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The `converge` bundle lies beside the one that is running. */
export function convergeBin(): string {
  return path.resolve(fs.realpathSync(process.argv[1] ?? ''), '../../converge/index.js');
}

/** Aborts, with the signal's name as the reason, when the process is asked to stop. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Each running command listens.
  setMaxListeners(0, controller.signal);
  for (const signal of SIGNALS) process.on(signal, () => controller.abort(signal));
  return controller.signal;
}
