import type { Score } from '../../playbook/model.js';
import type { ScorePoint } from '../score-points.js';
import { leftOut } from './parts.js';
import { type Html, html } from './template.js';

const MOST_POINTS = 200;
const MOST_WAVE_LABELS = 10;
const HEIGHT = 204;
const PLOT = { top: 14, bottom: 160, leftPercent: 20, widthPercent: 76 };

/** Horizontal positions are percentages, so that the plot fits any width and its text stays one size. */
export function scorePlot(all: ScorePoint[], aim: Score | undefined): Html {
  const points = all.slice(-MOST_POINTS);
  const values = [...points, { value: aim?.target }].flatMap(({ value }) => value ?? []);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (index: number): string =>
    `${(PLOT.leftPercent + (PLOT.widthPercent * index) / Math.max(1, points.length - 1)).toFixed(1)}%`;
  const y = (value: number): number =>
    Math.round(PLOT.bottom - (PLOT.bottom - PLOT.top) * (high > low ? (value - low) / (high - low) : 0.5));

  const levels = values.length > 0 ? [...new Set([low, (low + high) / 2, high])] : [];
  const rule = (kind: string, value: number): Html =>
    html`<line class="${kind}" x1="17%" x2="100%" y1="${y(value)}" y2="${y(value)}"/>`;
  const grid = levels.map(
    (value) => html`${rule('rule', value)}<text x="15%" y="${y(value) + 4}" text-anchor="end">${rounded(value)}</text>`,
  );
  const gains = points.flatMap(({ value, kept }, index) => (kept && value !== undefined ? { index, value } : []));
  const climb = gains.map(({ index, value }, place) => {
    const next = gains[place + 1] ?? { index: points.length - 1, value };
    return html`<line class="climb" x1="${x(index)}" x2="${x(next.index)}" y1="${y(value)}" y2="${y(value)}"/>
      <line class="climb" x1="${x(next.index)}" x2="${x(next.index)}" y1="${y(value)}" y2="${y(next.value)}"/>`;
  });
  const labelEvery = Math.ceil(points.length / MOST_WAVE_LABELS);
  const marks = points.map((point, index) => {
    const { wave, value, kept } = point;
    const tip = html`<title>${describe(point)}</title>`;
    return [
      value === undefined
        ? html`<text class="failed" x="${x(index)}" y="${PLOT.bottom + 20}" text-anchor="middle">✗${tip}</text>`
        : html`<circle class="${kept ? 'kept' : 'undone'}" cx="${x(index)}" cy="${y(value)}" r="4.5">${tip}</circle>`,
      index % labelEvery === 0 && html`<text x="${x(index)}" y="${HEIGHT - 6}" text-anchor="middle">${wave}</text>`,
    ];
  });

  return html`<figure class="plot"><figcaption><b>Score by wave</b> <span class="muted">
    ${aim && `· ${aim.direction === 'max' ? 'higher' : 'lower'} is better`}
    ${aim?.target !== undefined && `· target ${aim.target}, dashed`}</span></figcaption>
    <svg width="100%" height="${HEIGHT}" role="img" aria-label="${points.map(describe).join('; ')}">
    ${grid}${aim?.target !== undefined && rule('target', aim.target)}${climb}${marks}</svg>
    <p class="muted"><span class="passed">●</span> kept · ○ rolled back · <span class="failed">✗</span> no score</p>
    ${leftOut(all.length - points.length, 'earlier wave')}</figure>`;
}

function describe({ wave, value, kept }: ScorePoint): string {
  return `wave ${wave}: ${value ?? 'no score'}, ${kept ? 'kept' : 'rolled back'}`;
}

function rounded(value: number): string {
  const notation = Math.abs(value) >= 100_000 ? 'compact' : 'standard';
  return value.toLocaleString('en', { notation, maximumSignificantDigits: 5 });
}
