import type { Counts } from './counts.js';
export interface Trial {
    /** The folder of the scenarios, and a copy of the project that may be built in. */
    holdout: string;
    project: string;
    env: NodeJS.ProcessEnv;
    signal: AbortSignal;
    /** For the private side's eyes only. */
    tell(text: string): void;
}
/** Builds the project and runs each scenario against it. If it cannot be built or started, all of them fail. */
export declare function judge({ holdout, project, env, signal, tell }: Trial): Promise<Counts>;
