export declare class Block {
    #private;
    constructor(pack: string, file: string);
    /** Absent if the file has no whole block. */
    read(bytes: Buffer): Buffer | undefined;
    /** With no content, the block is removed. Where a sentinel has lost its partner, there is no telling whose text follows, so all of it stays. */
    write(bytes: Buffer, content?: Buffer): Buffer;
}
