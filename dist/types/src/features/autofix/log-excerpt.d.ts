interface FailedJob {
    name: string;
    steps?: {
        number: number;
        conclusion: string | null;
    }[];
}
/** Legs of one job that failed in the same step mostly say the same, so one log can stand for each group. */
export declare function groupByFailedStep<Job extends FailedJob>(jobs: Job[]): Job[][];
/**
 * The part of a job's log that tells why it failed, in about `most` characters. Room goes first to the end and to sure
 * marks of failure, and last to lines that only sound like trouble.
 */
export declare function excerptOf(log: string, most: number): string;
export {};
