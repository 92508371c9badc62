export declare function looksSecret(name: string): boolean;
export declare function couldBeSecret(value: string): boolean;
/** The values of the variables whose names look secret, and the passwords in any that hold a URL. */
export declare function secretsIn(env: NodeJS.ProcessEnv): string[];
