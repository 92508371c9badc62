import { groupBy } from '../../support/collections.js';
import { formatDuration } from '../../support/text.js';
import { counted, disclosure, leftOut, mutedNote, type Status, shorten, symbolOf } from './parts.js';
import type { Span } from './spans.js';
import { type Content, type Html, html, separated } from './template.js';
import type { View } from './view.js';

interface Bar extends Span {
  turns: number;
}

const MOST_OPEN_ROWS = 24;
const MOST_ROWS = 500;
const MOST_BARS = 10_000;
/** Fractions of the timeline's width. */
const THINNEST_BAR = 0.004;
const ROOM_FOR_SYMBOL = 0.015;
const ROOM_FOR_NAME = 0.05;
const TICKS = [0, 0.25, 0.5, 0.75, 1];
const OUTCOMES: Partial<Record<Status, string>> = { cancelled: 'interrupted', pending: 'went on later' };

export function timeline(view: View, spans: Span[], elapsed: number): Content {
  if (spans.length === 0) return mutedNote('No task has started.');
  const total = Math.max(1, elapsed);
  const rows = [...groupBy(spans, ({ worker }) => worker)].map(([worker, own]) => ({
    worker,
    bars: mergeThinBars(own, total),
    isUrgent: own.some(({ status }) => status === 'failed' || status === 'cancelled'),
  }));
  const kept = rows.toSorted((a, b) => Number(b.isUrgent) - Number(a.isUrgent)).slice(0, MOST_ROWS);
  const barsEach = Math.floor(MOST_BARS / kept.length);
  const draw = (chosen: typeof rows): Html[] =>
    rows
      .filter((row) => chosen.includes(row))
      .map(
        ({ worker, bars }) => html`<div class="lane"><span>${view.jobLink(worker)}</span>
          <svg height="24">${bars.slice(-barsEach).map((bar) => drawBar(view, bar, total))}</svg></div>`,
      );
  const more = kept.slice(MOST_OPEN_ROWS);
  const ticks = TICKS.map((share) => html`<span>${share === 0 ? 0 : formatDuration(Math.round(total * share))}</span>`);
  const legend = [...new Set(spans.map(({ status }) => status))].map(
    (status) => html`<span class="${status}">${symbolOf(status)}</span> ${OUTCOMES[status] ?? status}`,
  );
  return [
    html`<div class="card timeline"><div class="lane"><span></span><div class="axis muted">${ticks}</div></div>
      ${draw(kept.slice(0, MOST_OPEN_ROWS))}${more.length > 0 && disclosure(counted(more.length, 'more job'), draw(more))}</div>`,
    mutedNote([separated(legend, ' · '), ' · time between a stop and the next start is cut out']),
    leftOut(rows.length - kept.length, 'more job'),
    leftOut(
      kept.reduce((count, { bars }) => count + Math.max(0, bars.length - barsEach), 0),
      'earlier bar',
    ),
  ];
}

/** Consecutive spans with the same status become one bar, if each is too thin to see. */
function mergeThinBars(spans: Span[], total: number): Bar[] {
  const bars: Bar[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = bars.at(-1);
    const joins =
      last?.status === span.status &&
      span.status !== 'failed' &&
      (last.end - last.start) / last.turns < total * THINNEST_BAR &&
      span.end - last.end < total * THINNEST_BAR;
    if (joins) Object.assign(last, { end: Math.max(last.end, span.end), turns: last.turns + 1 });
    else bars.push({ ...span, turns: 1 });
  }
  // Failures are drawn last, so that no neighbour covers one.
  return bars.sort((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
}

/** Bars are not tab stops: there can be thousands, and the task list leads to the same places. */
function drawBar(view: View, { task, occasion, status, start, end, turns }: Bar, total: number): Html {
  const share = Math.max(THINNEST_BAR, (end - start) / total);
  const percent = (part: number): string => `${(part * 100).toFixed(2)}%`;
  const subject = `${shorten(task ?? "the playbook's checks", 80)}${occasion ? ` (${occasion})` : ''}`;
  const name = turns > 1 ? counted(turns, 'turn') : subject;
  const label = share >= ROOM_FOR_SYMBOL && `${symbolOf(status)} ${share >= ROOM_FOR_NAME ? name : ''}`;
  const anchor = task === undefined ? 'gate' : view.anchorOf(task);
  return html`<a class="${status}" href="#${turns > 1 ? 'tasks' : anchor}" tabindex="-1">
    <title>${name}: ${OUTCOMES[status] ?? status}, ${formatDuration(end - start)}</title>
    <svg x="${percent(Math.min(start / total, 1 - share))}" width="${percent(share)}"><rect width="100%" height="24" rx="3"/>
    ${label && html`<text x="4" y="16">${label}</text>`}</svg></a>`;
}
