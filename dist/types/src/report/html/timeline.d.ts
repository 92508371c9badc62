import { type Content } from './markup.js';
import type { Span } from './spans.js';
import type { View } from './view.js';
export declare function timeline(view: View, spans: Span[], elapsed: number): Content;
