/** A YAML file must be text. Any other file is a program that a step runs, and need not be. */
export declare function readIfText(file: string, read: () => string): string | undefined;
