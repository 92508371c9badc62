import { UserError } from '../support/errors.js';
import type { Location } from './model.js';
export interface Diagnostic extends Location {
    severity: 'error' | 'warning';
    message: string;
    /** What the user can do about it. */
    hint: string;
    /** Set when the error is that a file is missing: the paths at which it was looked for, from the project's root. */
    missing?: string[];
}
/** Collects the errors and warnings of a set of files, so that the user sees them all at once. */
export declare class Findings {
    #private;
    error({ file, line }: Location, message: string, hint: string): void;
    missingFile({ file, line }: Location, missing: string[], message: string, hint: string): void;
    warn({ file, line }: Location, message: string, hint: string): void;
    /** Forgets what was found in other files. */
    keepOnly(file: string): void;
    get hasErrors(): boolean;
    get all(): Diagnostic[];
}
export declare class InvalidPlaybook extends UserError {
    readonly diagnostics: Diagnostic[];
    constructor(diagnostics: Diagnostic[]);
}
export declare function isError({ severity }: Diagnostic): boolean;
export declare function formatDiagnostic({ file, line, severity, message, hint }: Diagnostic): string;
