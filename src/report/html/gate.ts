import type { JournalEvent } from '../../core/journal/events.js';
import { evidenceOfGate } from '../../core/journal/evidence.js';
import type { Run } from '../../core/run.js';
import { flakesOf } from '../flakes.js';
import { commandResult, evidenceList, flakeList } from './evidence.js';
import { fitWithin } from './size-limits.js';
import { type Content, html } from './template.js';

const MOST_BYTES = 500_000;

/** The results that belong to no task: the playbook's own checks, and the last run of each project hook. */
export function gateResults(run: Run, events: JournalEvent[]): Content {
  const { gate } = run.state;
  const evidence = gate && evidenceOfGate(gate);
  const checks = gate?.checks ?? [];
  const hooks = new Map(
    events.flatMap((event) => (event.type === 'hook-ran' && !event.task ? [[event.hook, event.exit] as const] : [])),
  );
  if (checks.length + hooks.size === 0) return undefined;
  return fitWithin(MOST_BYTES, [checks], (_, limits) => {
    const ofHooks = [...hooks].map(([hook, exit]) => commandResult('Hook', hook, exit, limits));
    return html`<div class="card">${evidenceList(evidence, limits)}${flakeList(flakesOf(run, undefined), limits)}${ofHooks}</div>`;
  }).get(checks);
}
