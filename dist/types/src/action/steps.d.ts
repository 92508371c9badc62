export declare function mainStep(): Promise<void>;
/** Saves what a main step that was killed, or that broke down, had not. It never fails the job. */
export declare function postStep(scratch: string): Promise<void>;
