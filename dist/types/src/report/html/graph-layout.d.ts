import type { Graph } from '../../core/schedule/graph.js';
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
export declare const BOX_HEIGHT = 32;
export declare function layOut(graph: Graph, boxOf: Map<string, Box>): Cell[][];
