/** The part of a job's log that tells why it failed, in about `most` characters: the first signs of trouble, and the end. */
export declare function excerptOf(log: string, most: number): string;
