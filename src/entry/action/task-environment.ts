const RUNNER_ONLY = /^(?:INPUT_|STATE_|ACTIONS_|GITHUB_(?:ENV|PATH|OUTPUT|STATE|STEP_SUMMARY|TOKEN)$|GH_TOKEN$)/;

/**
 * The job's environment, less the Action's inputs, tokens and the runner's command files. This is hygiene, not
 * isolation: the job is the boundary. `RUNNER_TRACKING_ID` stays, because the runner finds orphans by it.
 */
export function taskEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !RUNNER_ONLY.test(name)));
}
