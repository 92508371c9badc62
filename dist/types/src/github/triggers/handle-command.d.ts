import type { EventContext, Requester } from '../event-context.js';
import type { GitHubFeature } from '../hooks.js';
import { type Pull } from '../pulls.js';
import type { KnownRun } from '../run-ref.js';
import { type SlashCommand } from './parse-command.js';
export interface PullComment {
    id: number;
    body: string;
    login: string;
    isBot: boolean;
    createdAt: string;
    pull: number;
}
export declare function commentOf(comment: {
    id: number;
    body?: string;
    created_at: string;
    user: {
        login: string;
        type?: string;
    } | null;
}, pull: number): PullComment;
/** Carries out a `/baton` comment on a pull request. Returns what was done, for the log. */
export declare function handleComment(context: EventContext, comment: PullComment, features: GitHubFeature[]): Promise<string>;
/** Why a pull request takes no more requests for work, if it is not open. */
export declare function whyClosed({ state, merged_at, head, base, }: Pick<Pull, 'state' | 'merged_at'> & Record<'head' | 'base', {
    ref: string;
}>): string | undefined;
/**
 * Applies a command to runs. The caller has checked permission. Returns a reply in Markdown, if the command has any.
 */
export declare function handleCommand(context: EventContext, command: SlashCommand, requester: Requester, runs: KnownRun[]): Promise<string | undefined>;
