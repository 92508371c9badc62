/**
 * A working tree as it was at one moment, on disk, so that it outlasts a kill. It needs no git. Contents are stored under
 * their digests, where no test runner would pick them up.
 */
export declare class Rollback {
    #private;
    /** Folders that git ignores are left alone, unless they are `wanted`. */
    constructor(top: string, folder: string, wanted: string[]);
    get isSaved(): boolean;
    save(): Promise<void>;
    changes(): Promise<string[]>;
    /** What stood in the files' place is moved under `aside`, since it may be a person's edit. */
    restore(aside: string): Promise<void>;
    forget(): void;
}
