import { type Content, type Html } from './template.js';
import type { View } from './view.js';
export declare function verdict({ run, summary }: View, elapsed: number): Html;
/** What failed, earliest first, then what waits for a person and what else the reader should know. */
export declare function attentionCards(view: View): Content;
