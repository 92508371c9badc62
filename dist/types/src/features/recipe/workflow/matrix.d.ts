import type { Json } from '../ci-job.js';
type Values = Record<string, Json>;
export interface Leg {
    values: Values;
    /** What GitHub lists after the job's name: the values, without those that `include` added to an existing leg. */
    label: string;
}
/** `where` names the file and the job, for errors. */
export declare function expandMatrix({ include, exclude, ...axes }: Values, where: string): Leg[];
export {};
