/** The files that were written again while they were hidden, and the folder that keeps their other version. */
export interface Displaced {
    files: string[];
    aside: string;
}
/** `isOwn` tells which of their folders go with the files, once they are empty. */
export declare function hideFiles(top: string, runFolder: string, wanted: string[], isOwn: (folder: string) => boolean): void;
/** Puts the hidden files back, also after a kill. Where one has been written again meanwhile, `keeps` says which version stays. */
export declare function restoreHidden(top: string, runFolder: string, keeps: 'hidden' | 'newer'): Displaced;
export declare function describeDisplaced(root: string, { files, aside }: Displaced): string;
