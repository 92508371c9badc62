import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

/** What the CLI and the Action both take from their process. */

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The folder that holds `dist/`, found from the bundle that is running. */
export function batonHome(bundle = process.argv[1] ?? ''): string {
  return path.resolve(fs.realpathSync(bundle), '../../..');
}

export function convergeBin(home = batonHome()): string {
  return [home, 'dist', 'converge', 'index.js'].join(path.sep);
}

/** Aborts, with the signal's name as the reason, when the process is asked to stop. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Each running command listens.
  setMaxListeners(0, controller.signal);
  for (const signal of SIGNALS) process.on(signal, () => controller.abort(signal));
  return controller.signal;
}
