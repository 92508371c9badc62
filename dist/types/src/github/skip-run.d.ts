/** There is nothing for this workflow run to do. The step succeeds, and shows the message as a notice. */
export declare class SkipRun extends Error {
}
