import type { Incident } from '../../core/journal/events.js';
import { type Repo } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { type FixCandidate } from './eligibility.js';
export interface IncidentOptions {
    /** This workflow run and its attempt. */
    id: string;
    policy: Policy['autofix'];
    /** The text of the workflow that failed, at its commit. */
    workflowText: string;
    redact(text: string): string;
}
/**
 * Gathers the commands and logs for a fix, and records the fix. It counts as one attempt until its real count is known.
 */
export declare function openIncident(repo: Repo, { ci, pull }: FixCandidate, options: IncidentOptions): Promise<{
    incident: Incident;
    setup: string[];
}>;
