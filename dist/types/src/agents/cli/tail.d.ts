/** Follows the lines of a log, which need not exist yet. Returns a function that stops. */
export declare function tail(file: string, onLine: (line: string) => void): () => void;
