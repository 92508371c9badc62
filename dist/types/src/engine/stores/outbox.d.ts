import { type JobEnd, type ResultEntry, type Round } from '../../core/job-result.js';
import type { JobCheckout } from '../job-checkout.js';
/** A work job's results on their way out. They are on disk until sent, so the post step can send what is left. */
export declare class Outbox {
    #private;
    private constructor();
    static create(checkout: JobCheckout, { round, nonce }: Round, job: string, base: string[]): Outbox;
    /** The outbox that a killed process left unfinished in the job's scratch folder, if any. */
    static recover(checkout: JobCheckout): Outbox | undefined;
    get uploads(): number;
    add(added: ResultEntry): void;
    /** Sends what is waiting, if anything is. */
    flush(): Promise<void>;
    close(end: JobEnd): Promise<void>;
}
