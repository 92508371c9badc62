/**
 * Finds the words of shell commands that may name files. It errs towards too many words, and so also reads Makefiles,
 * task lists and commands inside quotes, which a shell's parser would refuse or pass over.
 */
export interface Mention {
    word: string;
    /**
     * `run`: the program, or its script. `loaded`: a tool's settings or plugin. `compared`: given to `diff` or the like.
     * `named`: any other argument.
     */
    role: 'run' | 'loaded' | 'compared' | 'named';
    /** Whether the command's output goes on to a comparison. */
    isJudged: boolean;
}
export declare const LINTER: RegExp;
export declare function wordsOf(text: string): string[];
export declare function mentionsIn(script: string): Mention[];
