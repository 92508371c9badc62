import type { Graph } from '../../schedule/graph.js';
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
export declare const BOX_HEIGHT = 32;
export declare function layOut(graph: Graph, boxOf: Map<string, Box>): Slot[][];
