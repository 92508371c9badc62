import type { Playbook } from '../../playbook/model.js';
import type { JobCheckout } from '../job-checkout.js';
import { type Source } from '../source-commit.js';
import type { EarlierRun } from './adopt-work.js';
/** The isolated runs of a playbook, among those in the folder `runs`, whose work a run of `source` may take over. */
export declare function earlierLocalRuns(checkout: JobCheckout, runs: string, identity: Pick<Playbook, 'name' | 'key'>, source: Omit<Source, 'policy'>): Promise<EarlierRun[]>;
