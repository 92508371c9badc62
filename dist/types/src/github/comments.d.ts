import { type Repo } from './repo.js';
export interface OwnComment {
    id: number;
    /** What the comment is about: a run's branch, or another name that begins with `baton`. */
    subject: string;
    body: string;
}
/** Baton's comments on a pull request. A person's comment that copies Baton's marker does not count. */
export declare function ownComments(repo: Repo, pull: number): Promise<OwnComment[]>;
/** Of comments that have one of Baton's markers, those that a person did not write. */
export declare function onlyOwn<Comment extends {
    user: {
        id: number;
        type: string;
    } | null;
}>({ api }: Repo, marked: Comment[]): Promise<Comment[]>;
/** Keeps one comment for each subject, and edits it in place. */
export declare function upsertComment(repo: Repo, pull: number, subject: string, markdown: string): Promise<void>;
