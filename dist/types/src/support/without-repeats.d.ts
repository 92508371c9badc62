/** Passes on each message only the first time. */
export declare function withoutRepeats(report: (message: string) => void): (message: string) => void;
