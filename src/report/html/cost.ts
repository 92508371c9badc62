import type { EventOf, JournalEvent } from '../../core/journal/events.js';
import { addUsage, noSpending } from '../../core/journal/spending.js';
import { groupBy } from '../../support/collections.js';
import { formatCost, formatTokens, summarizeUsage, type UsageSummary } from '../usage.js';
import { leftOut, mutedNote, shorten, table } from './parts.js';
import { type Content, html } from './template.js';
import type { View } from './view.js';

type Call = EventOf<'agent-called'>;

const MOST_ROWS = 8;

export function costTables(view: View, events: JournalEvent[]): Content {
  const calls = events.filter((event) => event.type === 'agent-called');
  if (calls.length === 0) return undefined;
  const byAgent = groupBy(calls, ({ agent, model, role }) => `${agent}${model ? ` (${model})` : ''} · ${role}`);
  const byTask = groupBy(calls, ({ task }) => task);
  const { unpriced } = view.run.state.spending;
  return [
    html`<div class="pair">${breakdown('Agent and role', byAgent, shorten)}${breakdown('Task', byTask, (id) => view.taskLink(id))}</div>`,
    unpriced > 0 && mutedNote(`Calls that reported no cost: ${unpriced} of ${calls.length}. Unknown is not zero.`),
  ];
}

function breakdown(heading: string, groups: Map<string, Call[]>, label: (name: string) => Content): Content {
  const rows = [...groups]
    .flatMap(([name, calls]) => {
      const usage = usageOf(calls);
      return usage ? { name, usage } : [];
    })
    .sort((a, b) => (b.usage.usd ?? 0) - (a.usage.usd ?? 0))
    .slice(0, MOST_ROWS)
    .map(({ name, usage }) => [label(name), usage.calls.toLocaleString('en'), formatTokens(usage), formatCost(usage)]);
  return html`<div class="card">${table([heading, 'Calls', 'Tokens', 'Cost'], rows)}${leftOut(groups.size - rows.length, 'more row')}</div>`;
}

function usageOf(calls: Call[]): UsageSummary | undefined {
  const spending = noSpending();
  for (const { usage } of calls) addUsage(spending, usage);
  return summarizeUsage(spending);
}
