/** Sentences that name the files which tasks wrote and the branch lacks. */
export declare function describeLostFiles(tasks: {
    leftBehind: string[];
    unpublished?: string[];
}[]): string[];
