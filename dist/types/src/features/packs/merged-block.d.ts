export declare class MergedBlock {
    #private;
    constructor(pack: string, file: string);
    /** Absent if the file has no whole block. */
    read(bytes: Buffer): Buffer | undefined;
    /**
     * Replaces the block, or with no `content` removes it. If only one of the two markers is left, the text beside it may
     * be the user's, so all of it is kept.
     */
    write(bytes: Buffer, content?: Buffer): Buffer;
}
