import type { Attempt, TaskState } from '../core/journal/state.js';
/** What an agent says at the end of its answer. Each entry is a paragraph or a list item, as one line. */
export interface ClosingNotes {
    summary: string[];
    /** Absent if the agent did not speak of assumptions, and empty if it said that it made none. */
    assumptions?: string[];
    learnt: string[];
}
/** Reads the notes however they are laid out. With no summary among them, the end of the other prose stands for one. */
export declare function readClosingNotes(answer: string): ClosingNotes;
/** The attempts whose work is in the files, and not yet on the base branch. */
export declare function unmergedAttempts({ attempts }: Readonly<TaskState>): Attempt[];
/**
 * The notes of several attempts as one. A failed attempt's summary is left out, since the next agent is asked to cover
 * its work. The latest assumptions replace earlier ones, which a person may have corrected.
 */
export declare function notesOf(attempts: Attempt[]): Required<ClosingNotes>;
