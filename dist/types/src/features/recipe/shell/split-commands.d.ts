/** One simple command of a script. */
export interface Command {
    /** Without quotes and keywords. A variable stays as written, and a substitution becomes `$()`. */
    words: string[];
    /** Where its output is redirected to. */
    writes: string[];
    /** It follows `if` or `while`, so its failure does not end the script. */
    isCondition: boolean;
    /** It is in a substitution, so it is run for its output. */
    isCaptured: boolean;
    inBackground: boolean;
}
/**
 * Lists the commands that a script may run, those in substitutions too. It serves to tell what a script does, and never
 * to rewrite one, so it need not reject bad syntax.
 */
export declare function splitCommands(script: string): Command[];
