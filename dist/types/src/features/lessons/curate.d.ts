import type { Lesson } from '../../core/journal/events.js';
import type { RunState } from '../../core/journal/state.js';
import { type Page } from './lesson.js';
/** What a run has for the curator, since it was last curated. */
export interface Experience {
    lessons: Lesson[];
    /** For each task that was given lessons, whether its first attempt with them held. */
    uses: {
        pages: string[];
        helped: boolean;
    }[];
}
export declare function experienceOf({ lessons, tasks, curatedAt }: RunState): Experience;
/** The files to write, by name, and as `undefined` those to remove. A person's pages are never among them. */
export declare function curate(pages: Page[], { lessons, uses }: Experience, mostBytes: number): Map<string, string | undefined>;
