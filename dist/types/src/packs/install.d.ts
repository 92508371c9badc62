import { type Pack } from './pack.js';
export declare const BACKUPS = ".converge/replaced";
export interface Change {
    file: string;
    /** `keep` leaves a local edit, and `clash` too, although the pack has changed as well. `replace` puts the edit aside. */
    action: 'add' | 'update' | 'replace' | 'remove' | 'keep' | 'clash' | 'same';
    /** What to record for the file. */
    digest?: string;
    apply?(): void;
}
/** Works out all that installing a pack would do, and refuses before anything is written. `recorded` is from the last time. */
export declare function planInstall(root: string, pack: Pack, recorded: Record<string, string>, force: boolean): Change[];
