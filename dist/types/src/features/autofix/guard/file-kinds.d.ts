export declare function isCode(file: string): boolean;
export declare function isCompiled(file: string): boolean;
export declare function isShell(file: string, text: string): boolean;
/** The outermost folder decides: `src/tools/` is the product, and `tools/lint/src/` is not. */
export declare function isInProductFolder(file: string): boolean;
export declare function isInToolFolder(file: string): boolean;
export declare function isInstalled(file: string): boolean;
/** Settings of a checker, a task runner or the toolchain. Tools find such files by name, so no command need name them. */
export declare function isSettings(file: string): boolean;
/** Snapshots, golden files, fixtures and mocks. */
export declare function isExpectation(file: string): boolean;
export declare function isTest(file: string): boolean;
/** A runner can be told to find tests in any folder, and by any name. */
export declare function isTestCode(file: string, text: string): boolean;
/** Code that a runner loads before or around the tests. */
export declare function isTestSupport(file: string): boolean;
