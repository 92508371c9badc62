/** Aborts, with the signal's name as the reason, when the process is asked to stop. */
export declare function stopSignal(): AbortSignal;
