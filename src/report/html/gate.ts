import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { fitWithin } from './allowance.js';
import { checkList, commandResult } from './evidence.js';
import { type Content, html } from './markup.js';

const MOST_BYTES = 500_000;

/** What ran for the playbook as a whole, and so is under no task: its checks, and the last run of each hook. */
export function gateResults({ state }: Run, events: JournalEvent[]): Content {
  const checks = state.gate?.checks ?? [];
  const hooks = new Map(
    events.flatMap((event) => (event.type === 'hook-ran' && !event.task ? [[event.hook, event.exit] as const] : [])),
  );
  if (checks.length + hooks.size === 0) return undefined;
  return fitWithin(MOST_BYTES, [checks], (all, allowance) => {
    const ofHooks = [...hooks].map(([hook, exit]) => commandResult('Hook', hook, exit, allowance));
    return html`<div class="card">${checkList(all, allowance)}${ofHooks}</div>`;
  }).get(checks);
}
