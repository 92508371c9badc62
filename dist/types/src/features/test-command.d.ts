import type { ProjectFiles } from '../playbook/project-files.js';
/**
 * The command that runs the project's tests, for packs and specs alike. `recorded` is the policy's `specs.checks`, where
 * `init` puts the command that it found. Without one there, the manifests decide.
 */
export declare function testCommandOf(files: ProjectFiles, recorded: string[]): string | undefined;
/** Whether a command or a name speaks of tests, or of a test runner. */
export declare function namesTests(text: string): boolean;
/** Whether it speaks of a linter, a formatter, a type checker or the like. */
export declare function namesStaticCheck(text: string): boolean;
