import { setMaxListeners } from 'node:events';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Aborts, with the signal's name as the reason, when the process is asked to stop. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Every running command adds a listener, so there is no sensible limit.
  setMaxListeners(0, controller.signal);
  for (const signal of SIGNALS) process.on(signal, () => controller.abort(signal));
  return controller.signal;
}
