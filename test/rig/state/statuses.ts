import type { Account } from './accounts.js';

export interface Status {
  id: number;
  sha: string;
  state: 'error' | 'failure' | 'pending' | 'success';
  context: string;
  description: string | null;
  targetUrl: string | null;
  creator: Account;
  createdAt: string;
}

/** The newest status of each context. */
export function currentStatuses(statuses: Status[], sha: string): Status[] {
  const ofCommit = statuses.filter((status) => status.sha === sha);
  return [...new Map(ofCommit.map((status) => [status.context.toLowerCase(), status])).values()];
}
