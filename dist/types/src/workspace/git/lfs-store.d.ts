import type { Git } from './git.js';
import { type LfsPointer } from './lfs-pointer.js';
/** A repository's LFS objects on disk, laid out as git-lfs does. Reading and adding them needs no git-lfs. */
export declare class LfsStore {
    #private;
    private constructor();
    /** The store in the usual place, which is where a job's checkout always has it. */
    static of(git: Git): Promise<LfsStore>;
    /** The store of the user's repository, which `lfs.storage` may have moved. */
    static ofUser(git: Git): Promise<LfsStore>;
    /** False for a repository that has never used LFS. */
    get exists(): boolean;
    pathOf(oid: string): string;
    has({ oid, size }: LfsPointer): boolean;
    /** Adds a file that is known to have this id. The object appears whole or not at all. */
    add(oid: string, file: string): void;
    /** Copies the objects that `other` has and this store lacks. */
    takeFrom(other: LfsStore, pointers: LfsPointer[]): void;
}
/** Replaces each blob that is a pointer with the content that it stands for, if the job has that content. */
export declare function withLfsContents(git: Git, blobs: Buffer[]): Promise<Buffer[]>;
