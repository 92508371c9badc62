/** Bad input or set-up. The message names the cause and the way out, and is all that the user is shown. */
export declare class UserError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
export declare function hasCode(error: unknown, ...codes: string[]): boolean;
/** The operating system refused something, such as a write to a full disk. Its message names the file and the cause. */
export declare function isSystemError(error: unknown): error is Error;
export declare function describeCrash(error: unknown): string;
