export interface ProtectionRules {
    /** Paths and globs, from the top of the workspace. */
    patterns: string[];
    /** The task's declared outputs. */
    exempt: string[];
}
/** The files that agents' CLIs read as instructions, in any folder. */
export declare const INSTRUCTIONS: string[];
/**
 * Tells which paths are protected. Letter case is ignored, since `.Claude` is `.claude` once the branch is checked out on a
 * Mac. The exception is a page such as `docs/agents.md`, which is ordinary unless `docs/AGENTS.md` can be opened: because
 * this disk ignores case, or because that file is there and the two would collide on a disk that does.
 */
export declare class Protection implements ProtectionRules {
    #private;
    readonly patterns: string[];
    readonly exempt: string[];
    constructor(top: string, { patterns, exempt }: ProtectionRules);
    /** Also true of a file or link that stands where a protected path's folder would be. */
    forbids(file: string): boolean;
    /** The same, and also what the protected ones among `links` lead to. It is this very object if they lead nowhere new. */
    following(links: string[]): Protection;
}
