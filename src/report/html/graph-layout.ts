import type { Graph } from '../../core/schedule/graph.js';
import { groupBy } from '../../support/collections.js';
import type { Box } from './graph-boxes.js';

/** A place in a column. A cell with no box is a gap, which lets lines pass between the boxes. */
export interface Cell {
  box?: Box;
  /** The cells in the previous column that have a line to this cell. */
  sources: Map<Cell, LineKind>;
  /** The distance from the middle of the column to the middle of the cell. */
  y: number;
}

export type LineKind = 'need' | 'child';

export const BOX_HEIGHT = 32;
const BOX_PITCH = 44;
const GAP_PITCH = 12;

export function layOut(graph: Graph, boxOf: Map<string, Box>): Cell[][] {
  const cellOf = new Map([...boxOf.values()].map((box): [Box, Cell] => [box, { box, sources: new Map(), y: 0 }]));
  const columns = [...groupBy(cellOf.values(), ({ box }) => box?.column).values()];
  const gaps = new Map<string, Cell>();

  // All the lines from one box share one gap in each column that they cross.
  const carry = (from: Box, column: number, kind: LineKind): Cell | undefined => {
    if (column === from.column) return cellOf.get(from);
    const key = `${from.key} ${column} ${kind}`;
    const known = gaps.get(key);
    if (known) return known;
    const before = carry(from, column - 1, kind);
    const gap: Cell = { sources: new Map(before && [[before, kind]]), y: 0 };
    gaps.set(key, gap);
    columns[column]?.push(gap);
    return gap;
  };
  const connect = (id: string, to: Box, kind: LineKind): void => {
    const from = boxOf.get(id);
    const source = from && from.column < to.column && carry(from, to.column - 1, kind);
    if (source) cellOf.get(to)?.sources.set(source, kind);
  };

  for (const [id, box] of boxOf) {
    const { parent, needs } = graph.get(id);
    // A child that needs a sibling is already connected to the parent through that sibling.
    const followsSibling = needs.some((need) => graph.byId.get(need.id)?.parent === parent);
    if (parent !== undefined && !followsSibling) connect(parent, box, 'child');
    for (const need of needs) connect(need.id, box, 'need');
  }
  for (const column of columns) stack(column);
  return columns;
}

/** Sorts and positions a column. Each cell goes near its sources, so that few lines cross. */
function stack(column: Cell[]): void {
  const meanSourceY = ({ sources }: Cell): number =>
    [...sources.keys()].reduce((total, { y }) => total + y, 0) / (sources.size || 1);
  const pitchOf = ({ box }: Cell): number => (box ? BOX_PITCH : GAP_PITCH);
  column.sort((a, b) => meanSourceY(a) - meanSourceY(b));
  let top = -column.reduce((total, cell) => total + pitchOf(cell), 0) / 2;
  for (const cell of column) {
    cell.y = top + pitchOf(cell) / 2;
    top += pitchOf(cell);
  }
}
