/** The folder that holds `dist/`, found from the bundle that is running. */
export declare function batonHome(bundle?: string): string;
export declare function convergeBin(home?: string): string;
/** Aborts, with the signal's name as the reason, when the process is asked to stop. */
export declare function stopSignal(): AbortSignal;
