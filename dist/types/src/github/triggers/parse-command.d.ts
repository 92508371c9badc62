declare const VERBS: readonly ["run", "retry", "approve", "revise", "reject", "cancel", "status", "fix", "stop"];
export interface SlashCommand {
    verb: (typeof VERBS)[number];
    /** All that follows the verb, on later lines too. */
    rest: string;
}
/** A command is a comment that begins with `/baton`. A quoted command, or a command further down, is only text. */
export declare function parseCommand(comment: string): SlashCommand | {
    problem: string;
} | undefined;
/** Whether a review is addressed to Baton: it requests changes, or it is submitted with a command as its text. */
export declare function isReviewForBaton({ state, body }: {
    state: string;
    body: string | null;
}): boolean;
/** The first word of the first line, without the backticks that people put around names. */
export declare function argumentOf({ rest }: SlashCommand): string | undefined;
/** All that follows the first word. */
export declare function textAfterArgument({ rest }: SlashCommand): string;
/** The words that the command has no use for. */
export declare function unusedWords(command: SlashCommand): string;
export {};
