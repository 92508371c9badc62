/**
 * Baton shares a pull request's title and body with people. Its part of the body lies between two markers, and the second
 * holds digests of the title and of each line that Baton wrote, which tell them from a person's.
 */
export interface PullText {
    title: string;
    body: string;
}
export declare function markAsBatons({ title, body }: PullText): PullText;
/**
 * The title and body that bring a pull request up to date. A title that a person changed stays. So does their text, and
 * what they wrote between the markers moves above them. A body whose markers they removed is theirs.
 */
export declare function updatedText(current: PullText, wanted: PullText): PullText;
