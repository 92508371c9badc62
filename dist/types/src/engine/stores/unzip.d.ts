/** The wanted files of a zip, by name. None is given more room than it declares, so a small archive cannot fill the memory. */
export declare function unpack(archive: Buffer, mostBytes: number, isWanted: (name: string) => boolean): Record<string, Uint8Array>;
