import { VENDORED_WORKFLOW } from './workflow-files.js';
export declare const VENDORED = ".github/baton";
/** A copy of the Action and of one reusable workflow, so that a repository needs no fork. `home` is Baton's own folder. */
export declare function vendoredFiles(home: string, workflow: keyof typeof VENDORED_WORKFLOW): Record<string, string | Buffer>;
/** The secrets that the reusable workflow takes by name. */
export declare function secretsOf(home: string): string[];
