import type { Job } from '../journal/events.js';
import { type Entry, type JobEnd, type Round } from './result.js';
import { type Site } from './site.js';
import { type Listed } from './store.js';
/** What a job left: its entries up to the first part that is refused or missing. */
export interface Collected {
    job: Job;
    entries: Entry[];
    end?: JobEnd;
    refusal?: string;
}
export declare function collect(site: Site, round: Round, job: Job, listing: Listed[], mostMib: number): Promise<Collected>;
/** A job that was run again starts from the checkpoint, so only its latest attempt counts. */
export declare function partsOf(round: Round, job: Job, listing: Listed[]): Listed[];
