import type { Draft } from '../../core/journal/events.js';
/** Checks what `baton new` was given. With no name, the goal's first words are the name. */
export declare function draftRequest(root: string, goal: string, given?: string): Draft;
