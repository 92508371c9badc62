/** Turns steps into shell text that needs no runner. */
export interface Invocation {
    script: string;
    shell?: string;
    directory?: string;
    env: Record<string, string>;
}
export declare function isShell(shell?: string): boolean;
export declare function hasRunTimeValue(text: string): boolean;
/** One word for the shell, in which only run-time values are expanded. */
export declare function quote(text: string): string;
/** Replaces a script's run-time values with variables. Absent if one stands where the shell would not expand it. */
export declare function withVariables(script: string): string | undefined;
/** The lines that go before a script: stand-ins for what it uses of the runner, its variables, and its folder. */
export declare function preamble({ script, directory, env }: Invocation, standIns?: Record<string, string>): string[];
/** A step as one command for `bash -c`, from the top of the repository. */
export declare function asCommand(invocation: Invocation, use?: 'check' | 'recipe'): string;
/** Commands in order, none of which changes the folder or the variables of the next. */
export declare function inSequence(commands: string[]): string;
/** A line for the start of a script, which passes these of its outputs on to later steps as variables. */
export declare function exportOutputs(variables: [output: string, variable: string][]): string;
