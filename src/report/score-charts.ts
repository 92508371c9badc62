import { fenced, inert } from './markdown-syntax.js';
import type { ScorePoint } from './score-points.js';

const BARS = '▁▂▃▄▅▆▇█';
const MOST_POINTS = 40;
const MOST_CHARTS = 5;

export function sparkline(points: ScorePoint[]): string {
  const values = points.flatMap(({ value }) => value ?? []);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const bar = (value: number): string =>
    BARS[Math.round(((value - low) / (high - low || 1)) * (BARS.length - 1))] ?? '';
  return points
    .slice(-MOST_POINTS)
    .map(({ value }) => (value === undefined ? '×' : bar(value)))
    .join('');
}

/** Bars for each wave's score, and a line for the score that was kept. */
export function scoreCharts(tasks: { id: string; scores?: ScorePoint[] }[], draws: boolean): string[] {
  return tasks
    .filter(({ scores = [] }) => scores.length > 1)
    .slice(0, MOST_CHARTS)
    .flatMap(({ id, scores = [] }) => {
      const shown = scores.slice(-MOST_POINTS);
      const words = shown.map(({ value, kept }) => (kept ? `${value}` : `~~${value ?? 'failed'}~~`));
      const caption = `**Score of ${inert(id.slice(0, 200))}** by wave, with those that were rolled back struck out: ${words.join(', ')}`;
      return draws ? [caption, chart(scores)] : [caption];
    });
}

function chart(points: ScorePoint[]): string {
  let best: number | undefined;
  const measured = points.flatMap(({ wave, value, kept }) => {
    best = kept ? value : best;
    return value === undefined ? [] : [{ wave, value, best: best ?? value }];
  });
  // A reopened task measures its starting score again, and Mermaid cannot use one label twice.
  const shown = measured
    .filter(({ wave }, index) => measured.findLastIndex((other) => other.wave === wave) === index)
    .slice(-MOST_POINTS);
  const list = (pick: (point: (typeof shown)[number]) => number): string =>
    `[${shown.map((point) => decimal(pick(point))).join(', ')}]`;
  const values = shown.map(({ value }) => value);
  const margin = (Math.max(...values) - Math.min(...values) || 1) / 5;
  const lines = [
    '---\nconfig:\n  xyChart: {height: 260}\n  themeVariables: {xyChart: {plotColorPalette: "#8c959f, #1a7f37"}}\n---',
    'xychart-beta',
    `  x-axis "Wave" [${shown.map(({ wave }) => `"${wave}"`).join(', ')}]`,
    `  y-axis "Score" ${decimal(Math.min(...values) - margin)} --> ${decimal(Math.max(...values) + margin)}`,
    `  bar ${list(({ value }) => value)}`,
    `  line ${list((point) => point.best)}`,
  ];
  return shown.length > 1 ? fenced(lines.join('\n'), 'mermaid') : '';
}

/** Mermaid reads no exponents. */
function decimal(value: number): string {
  return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 10 });
}
