/**
 * The job's environment, less the Action's inputs, tokens and the runner's command files. This is hygiene, not
 * isolation: the job is the boundary. `RUNNER_TRACKING_ID` stays, because the runner finds orphans by it.
 */
export declare function taskEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv;
