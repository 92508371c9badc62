import type { Output } from './model.js';
/** Whether an output can be found wanting. An output that cannot says nothing about whether its task is done. */
export declare function isTestable({ path, deleted }: Output): boolean;
/** The outputs that will not be testable even when the vars in `toCome` have been given values. */
export declare function untestableOutputs(outputs: Output[], toCome?: string[]): Output[];
/** Why an output is not testable, and the way out. `vars` are the names that have, or will get, a value. */
export declare function describeUntestable({ path }: Output, vars: string[]): {
    message: string;
    hint: string;
};
