import { type Entry, type JobEnd, type Round } from './result.js';
import { type Site } from './site.js';
/** A work job's results on their way out. They are on disk until sent, so the post step can send what is left. */
export declare class Outbox {
    #private;
    private constructor();
    static create(site: Site, { round, nonce }: Round, job: string, base: string[]): Outbox;
    /** The outbox that a killed process left unfinished in the site's scratch folder, if any. */
    static recover(site: Site): Outbox | undefined;
    get uploads(): number;
    add(added: Entry): void;
    /** Sends what is waiting, if anything is. */
    flush(): Promise<void>;
    close(end: JobEnd): Promise<void>;
}
