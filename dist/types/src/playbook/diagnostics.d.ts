import { UserError } from '../errors.js';
import type { Location } from './model.js';
export interface Diagnostic extends Location {
    severity: 'error' | 'warning';
    message: string;
    /** The way out. */
    hint: string;
}
/** Collects what is wrong with a set of files, so that the user hears all of it at once. */
export declare class Findings {
    #private;
    error({ file, line }: Location, message: string, hint: string): void;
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
