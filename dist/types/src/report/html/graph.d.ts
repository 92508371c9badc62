import type { Box } from './graph-boxes.js';
import { type Content } from './template.js';
import type { View } from './view.js';
export declare function graphFigure(view: View, boxOf: Map<string, Box>): Content;
