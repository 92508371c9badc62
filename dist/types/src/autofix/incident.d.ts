import { type Repo } from '../github/repo.js';
import type { Incident } from '../journal/events.js';
import type { Policy } from '../playbook/policy.js';
import { type Case, type CiRun } from './screen.js';
export interface Opening {
    /** This workflow run and its attempt. */
    id: string;
    policy: Policy['autofix'];
    /** The text of the workflow that failed, at its commit. */
    workflowText: string;
    redact(text: string): string;
}
export declare function workflowFileOf(ci: CiRun): string;
/** Gathers what a fix needs to know, and puts it on record. It counts as an attempt until it is known to have made none. */
export declare function openIncident(repo: Repo, { ci, pull }: Case, opening: Opening): Promise<{
    incident: Incident;
    setup: string[];
}>;
