declare const VERBS: readonly ["run", "retry", "approve", "revise", "reject", "cancel", "status", "fix", "stop"];
export interface Command {
    verb: (typeof VERBS)[number];
    /** All that follows the verb, on later lines too. */
    rest: string;
}
/** A command is a comment that begins with `/baton`. One that is quoted, or mentioned further down, is only text. */
export declare function parseCommand(comment: string): Command | {
    problem: string;
} | undefined;
/** The first word of the first line, without the backticks that people put around names. */
export declare function argumentOf({ rest }: Command): string | undefined;
export {};
