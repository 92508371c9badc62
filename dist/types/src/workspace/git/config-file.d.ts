export type Setting = [name: string, value: string];
/** Adds settings to a git configuration file, with no process for each. It is for names that the file does not have yet. */
export declare function appendConfig(file: string, settings: Setting[]): void;
/** One entry of `git config -z`. A name with no value means true. */
export declare function parseSetting(entry: string): Setting;
