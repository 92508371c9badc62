import type { Graph } from '../../core/schedule/graph.js';
import { groupBy } from '../../support/collections.js';
import type { Box } from './graph-boxes.js';

/** A place in a column. One with no box is a gap, which lets lines pass between the boxes. */
export interface Slot {
  box?: Box;
  /** The slots in the column before that have a line to this one. */
  sources: Map<Slot, LineKind>;
  /** Of its middle, from the middle of the column. */
  y: number;
}

export type LineKind = 'need' | 'child';

export const BOX_HEIGHT = 32;
const BOX_PITCH = 44;
const GAP_PITCH = 12;

export function layOut(graph: Graph, boxOf: Map<string, Box>): Slot[][] {
  const slotOf = new Map([...boxOf.values()].map((box): [Box, Slot] => [box, { box, sources: new Map(), y: 0 }]));
  const columns = [...groupBy(slotOf.values(), ({ box }) => box?.column).values()];
  const gaps = new Map<string, Slot>();

  // All the lines from one box share its gap in each column that they cross.
  const carry = (from: Box, column: number, kind: LineKind): Slot | undefined => {
    if (column === from.column) return slotOf.get(from);
    const key = `${from.key} ${column} ${kind}`;
    const known = gaps.get(key);
    if (known) return known;
    const before = carry(from, column - 1, kind);
    const gap: Slot = { sources: new Map(before && [[before, kind]]), y: 0 };
    gaps.set(key, gap);
    columns[column]?.push(gap);
    return gap;
  };
  const connect = (id: string, to: Box, kind: LineKind): void => {
    const from = boxOf.get(id);
    const source = from && from.column < to.column && carry(from, to.column - 1, kind);
    if (source) slotOf.get(to)?.sources.set(source, kind);
  };

  for (const [id, box] of boxOf) {
    const { parent, needs } = graph.get(id);
    // A child that follows a sibling is already tied to the parent through it.
    const followsSibling = needs.some((need) => graph.byId.get(need.id)?.parent === parent);
    if (parent !== undefined && !followsSibling) connect(parent, box, 'child');
    for (const need of needs) connect(need.id, box, 'need');
  }
  for (const column of columns) stack(column);
  return columns;
}

/** Each slot goes near its sources, so that few lines cross. */
function stack(column: Slot[]): void {
  const pull = ({ sources }: Slot): number =>
    [...sources.keys()].reduce((total, { y }) => total + y, 0) / (sources.size || 1);
  const pitchOf = ({ box }: Slot): number => (box ? BOX_PITCH : GAP_PITCH);
  column.sort((a, b) => pull(a) - pull(b));
  let top = -column.reduce((total, slot) => total + pitchOf(slot), 0) / 2;
  for (const slot of column) {
    slot.y = top + pitchOf(slot) / 2;
    top += pitchOf(slot);
  }
}
