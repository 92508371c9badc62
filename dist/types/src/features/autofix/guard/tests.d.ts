import { type ChangedFile } from './changed-file.js';
/** `isLintFix` says that a linter or formatter failed. */
export declare function judgeTest({ path, before, after }: ChangedFile, isLintFix: boolean): string | undefined;
/** Tests inside a source file: Rust's test modules, Vitest's in-source tests, examples in docs, and assertions. */
export declare function judgeInlineTests({ path, before, after }: ChangedFile): string | undefined;
