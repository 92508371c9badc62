export declare function mainStep(): Promise<void>;
/** Saves the finished work that a killed or crashed main step left unsaved. It never fails the job. */
export declare function postStep(scratch: string): Promise<void>;
