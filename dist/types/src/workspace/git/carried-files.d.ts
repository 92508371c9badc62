import { type FileState } from '../snapshot.js';
export interface CarryRules {
    /** Paths and globs that travel whatever their size. */
    declared: string[];
    /** The files that travel already. */
    carried: Set<string>;
    holdsSecret(file: string): boolean;
}
/** Decides which of the files that are not published go along to the next job. */
export declare function chooseCarried(files: [string, FileState][], rules: CarryRules): {
    carried: string[];
    leftBehind: string[];
};
/** The dependency folder or `.env` file on a path, if any. It travels only if a pattern spells out its name. */
export declare function withheldPart(file: string, { declared, carried }: Omit<CarryRules, 'holdsSecret'>): string | undefined;
