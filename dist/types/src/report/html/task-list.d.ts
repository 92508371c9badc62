import type { Box } from './graph-boxes.js';
import { type Html } from './markup.js';
import { type View } from './view.js';
export declare function taskList(view: View, boxOf: Map<string, Box>): Html;
