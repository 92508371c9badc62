import type { Counts } from './counts.js';
export interface ScenarioOptions {
    /** The folder of the scenarios, and a copy of the project in which the build may write. */
    holdout: string;
    project: string;
    env: NodeJS.ProcessEnv;
    signal: AbortSignal;
    /** Receives the scenarios' output, which must stay in the holdout repository. */
    log(text: string): void;
}
/** Builds the project and runs each scenario against it. If it cannot be built or started, all of them fail. */
export declare function runScenarios({ holdout, project, env, signal, log }: ScenarioOptions): Promise<Counts>;
