import type { Lesson } from '../../core/journal/events.js';
export declare const KNOWLEDGE = ".converge/knowledge";
/** One Markdown file under `.converge/knowledge`. A file each, so that two pull requests seldom conflict. */
export interface Page {
    /** The file's name. */
    name: string;
    body: string;
    /** The tasks and the checks that it was learnt from. */
    tasks: string[];
    checks: string[];
    /** How often it has been learnt, and how often in a row it was in a prompt and the attempt failed. */
    seen: number;
    misses: number;
    /** False once a person has written or edited it. */
    isBatons: boolean;
}
export declare function pageOf({ title, wrong, worked, evidence, task, checks }: Lesson): Page;
export declare function formatPage({ body, tasks, checks, seen, misses }: Page): string;
/** Any text is a page. One that Baton cannot make sense of is a person's. */
export declare function parsePage(name: string, text: string): Page;
