/** What well-known actions do. Each pattern is matched against an action's name in lower case, without its pin. */
type Inputs = Record<string, string | undefined>;
/** Later steps do not depend on these. */
export declare const UNNEEDED: [pattern: RegExp, why: string][];
export declare const PUBLISHES: RegExp;
export declare const SIGNS_IN: RegExp;
export declare const SETS_UP: RegExp;
/** Some set-up actions also install the project, and do so only in the folder that they run in. */
export declare function installOf(action: string, inputs: Inputs): string | undefined;
export interface Equivalent {
    run: string;
    /** Installs the tool. */
    install?: string;
}
/** Commands that do what an action does, so that its failure can be checked. `ref` is the action's pin. */
export declare const EQUIVALENTS: Record<string, (inputs: Inputs, ref: string) => Equivalent | undefined>;
export {};
