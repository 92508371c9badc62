import type { Desk } from '../github/desk.js';
import { type Recorded } from '../github/ledger.js';
import { type Command } from './command.js';
/** Who asked for something, and when. `id` is the same however often the news of it arrives. */
export interface Asker {
    login: string;
    id: string;
    on: number;
}
export interface Comment {
    id: number;
    body: string;
    login: string;
    isBot: boolean;
    createdAt: string;
    pull: number;
}
export interface KnownRun extends Recorded {
    name: string;
}
export declare function commentOf(comment: {
    id: number;
    body?: string;
    created_at: string;
    user: {
        login: string;
        type?: string;
    } | null;
}, pull: number): Comment;
/** Carries out a `/baton` comment on a pull request. Returns what was done, for the log. */
export declare function obeyComment(desk: Desk, comment: Comment): Promise<string>;
/** Acts on runs for someone who may. Returns an answer, in Markdown, if the command asks for one. */
export declare function obey(desk: Desk, command: Command, asker: Asker, runs: KnownRun[]): Promise<string | undefined>;
