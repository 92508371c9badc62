import { Protection } from './rules.js';
export interface Original {
    mode: number;
    isLink: boolean;
    /** A file's bytes, or where a link leads. */
    content: Buffer;
    stamp?: string;
}
/** The protected files as they should be. */
export interface Baseline {
    /** With the places that protected links lead to. */
    patterns: string[];
    files: Map<string, Original>;
}
export interface Difference {
    file: string;
    how: 'added' | 'changed' | 'deleted';
}
/** Files that are unchanged since `earlier` are not read again. */
export declare function takeBaseline(top: string, patterns: string[], earlier?: Baseline): Baseline;
/** `taken`, except that whatever `held` forbade to change is as it was in `earlier`, present or absent. */
export declare function withOriginals(taken: Baseline, earlier: Baseline, held: Protection): Baseline;
export declare function differences(top: string, baseline: Baseline): Difference[];
/** Puts files back as they were. What stood in their place is moved under `aside`, since it may be a person's edit. */
export declare function undo(top: string, baseline: Baseline, files: string[], aside: string): void;
