/** Follows the lines of a log, which need not exist yet. Returns a function that stops. */
export declare function followLog(file: string, onLine: (line: string) => void): () => void;
