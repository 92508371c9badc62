import type { Box } from './graph-boxes.js';
import { type Html } from './template.js';
import { type View } from './view.js';
export declare function taskList(view: View, boxOf: Map<string, Box>): Html;
