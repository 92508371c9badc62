import { type Document, type TextAtLine } from './read-document.js';
export interface SpecCommand extends TextAtLine {
    /** Where in the spec it stands, such as `criterion-2`. */
    id: string;
    /** False if the text is a command, but the spec does not clearly say that it must pass, or it is unsafe to run. */
    isCheck: boolean;
}
/** The commands in a spec's criteria and smoke test. */
export declare function commandsOf({ blocks }: Document): SpecCommand[];
