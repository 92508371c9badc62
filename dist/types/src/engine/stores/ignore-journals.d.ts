/** Journals hold prompts and output. Git must neither commit them by accident, nor remove them in a task's `git clean`. */
export declare function ignoreJournals(root: string): void;
