import { type RepoReader, type TreeEntry } from './repo-reader.js';
/**
 * Puts regular files in a temporary folder, to be read and never run. Each download is a request, so a file whose
 * content is not needed is left empty.
 */
export declare function downloadFiles<Result>({ readBlob }: Pick<RepoReader, 'readBlob'>, files: TreeEntry[], needsContent: (file: TreeEntry) => boolean, read: (top: string) => Result): Promise<Result>;
