import { type Pack } from './read-pack.js';
export declare const BACKUPS = ".converge/replaced";
export interface FileChange {
    file: string;
    /**
     * `keep`: the user edited the file, and it stays. `clash`: the same, but the pack changed it too. `replace`: the
     * user's edit is backed up and overwritten.
     */
    action: 'add' | 'update' | 'replace' | 'remove' | 'keep' | 'clash' | 'same';
    /** The digest to record for the file in .converge/packs.yml. */
    digest?: string;
    apply?(): void;
}
/** Plans every change of an install, so that errors come before any write. `recorded` has the last install's digests. */
export declare function planInstall(root: string, pack: Pack, recorded: Record<string, string>, force: boolean): FileChange[];
