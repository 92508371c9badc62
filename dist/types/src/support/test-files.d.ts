/** Whether a path is that of a test or its data, by the usual names. */
export declare function isTestFile(path: string): boolean;
