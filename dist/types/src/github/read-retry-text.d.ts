import type { StartRequest } from '../engine/plan/start-run.js';
import type { DispatchRequest } from './dispatch-request.js';
import { type Repo } from './repo.js';
/**
 * What a `/baton retry` comment says after the word that the request has as `retry`. The text is not in the request,
 * since an older Action would refuse the field, and an older app does not send it.
 */
export declare function readRetryText(openRepo: () => Promise<Repo>, { id, retry, playbook }: DispatchRequest): Promise<Pick<StartRequest, 'retryText' | 'retryBy' | 'retryOn'>>;
