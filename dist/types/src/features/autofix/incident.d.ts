import type { Incident } from '../../core/journal/events.js';
import type { Repo } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import type { Git } from '../../workspace/git/git.js';
import type { TreeFile } from '../../workspace/git/objects.js';
import { type ChosenChecks } from './choose-checks.js';
import type { FixCandidate } from './eligibility.js';
export interface IncidentOptions {
    /** This workflow run and its attempt. */
    id: string;
    policy: Policy['autofix'];
    /** Has the pull request's head. */
    git: Git;
    redact(text: string): string;
}
export interface OpenedIncident {
    incident: Incident;
    /** The commit that CI tested. */
    commit: string;
    chosen: ChosenChecks;
    logFiles: TreeFile[];
}
/**
 * Gathers the commands and logs for a fix, and records the fix. It counts as one attempt until its real count is known.
 */
export declare function openIncident(repo: Repo, candidate: FixCandidate, { id, policy, git, redact }: IncidentOptions): Promise<OpenedIncident>;
