import { type Document, type Line } from './document.js';
export interface Command extends Line {
    /** Where in the spec it stands, such as `criterion-2`. */
    id: string;
    /** False if it only looks like a command that could be a check. */
    isCheck: boolean;
}
/** The commands in a spec's criteria and smoke test. */
export declare function commandsOf({ blocks }: Document): Command[];
