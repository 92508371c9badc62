import { listSome } from '../../support/text.js';
import type { Box } from './graph-boxes.js';
import { BOX_HEIGHT, type Cell, layOut } from './graph-layout.js';
import { mutedNote, shorten, symbolOf } from './parts.js';
import { type Content, type Html, html } from './template.js';
import type { View } from './view.js';

interface Extent {
  left: number;
  width: number;
}

const MOST_LABEL_CHARACTERS = 24;
/** Labels are monospaced, so that they can be measured with no browser. */
const CHARACTER_WIDTH = 7.3;
const LABEL_INSET = 28;
const COLUMN_GAP = 44;
const MARGIN = 12;

export function graphFigure(view: View, boxOf: Map<string, Box>): Content {
  const columns = layOut(view.run.graph, boxOf);
  const lines: Html[] = [];
  const boxes: Html[] = [];
  let left = MARGIN;
  for (const slots of columns) {
    const longest = Math.max(...slots.map(({ box }) => (box ? labelOf(box).length : 0)));
    const extent = { left, width: Math.ceil(longest * CHARACTER_WIDTH) + LABEL_INSET + 10 };
    lines.push(...slots.map((cell) => linesInto(cell, extent)));
    boxes.push(...slots.flatMap(({ box, y }) => (box ? drawBox(view, box, y, extent) : [])));
    left += extent.width + COLUMN_GAP;
  }
  const width = left - COLUMN_GAP + MARGIN;
  const half = Math.max(...columns.map(([top]) => -(top?.y ?? 0))) + BOX_HEIGHT / 2 + MARGIN;
  return [
    html`<div class="card graph"><svg width="${width}" height="${half * 2}" viewBox="0 ${-half} ${width} ${half * 2}">
      ${lines}${boxes}</svg></div>`,
    mutedNote([
      'A task waits for those that lead to it from the left.',
      view.summary.tasks.some(({ parent }) => parent) && ' A dashed line leads from a parent to its children.',
      boxes.length < boxOf.size && ' A stacked box holds several tasks in one state: choose it to list them.',
    ]),
  ];
}

function linesInto({ box, sources, y }: Cell, { left, width }: Extent): Html {
  const start = left - COLUMN_GAP;
  const bend = left - COLUMN_GAP / 2;
  const paths = [...sources].map(
    ([source, kind]) =>
      html`<path class="${kind}" d="M${start} ${source.y}C${bend} ${source.y} ${bend} ${y} ${left} ${y}${!box && `h${width}`}"/>`,
  );
  return html`${paths}`;
}

function drawBox(view: View, box: Box, y: number, { left, width }: Extent): Html {
  const { key, status, ids } = box;
  const isFolded = ids.length > 1;
  const frame = (offset: number): Html =>
    html`<rect x="${left + offset}" y="${y - BOX_HEIGHT / 2 + offset}" width="${width}" height="${BOX_HEIGHT}" rx="6"/>`;
  const target = isFolded ? html`href="#tasks" data-box="${key}"` : html`href="#${view.anchorOf(ids[0] ?? '')}"`;
  return html`<a class="${status}" ${target}><title>${shorten(listSome(ids, 3), 400)}: ${status}</title>
    ${isFolded && frame(4)}${frame(0)}<text class="symbol" x="${left + 10}" y="${y + 4}">${symbolOf(status)}</text>
    <text x="${left + LABEL_INSET}" y="${y + 4}">${labelOf(box)}</text></a>`;
}

/** A long id loses its middle, since siblings tend to differ at one end or the other. */
function labelOf({ ids, status }: Box): string {
  if (ids.length > 1) return `${ids.length.toLocaleString('en')} ${status}`;
  const letters = [...(ids[0] ?? '')];
  const half = MOST_LABEL_CHARACTERS / 2;
  if (letters.length > MOST_LABEL_CHARACTERS) letters.splice(half - 1, letters.length - 2 * half + 1, '…');
  return letters.join('');
}
