import type { Span } from './spans.js';
import { type Content } from './template.js';
import type { View } from './view.js';
export declare function timeline(view: View, spans: Span[], elapsed: number): Content;
