export interface Caller {
    /** `owner/repo@ref`. Absent for a copy that is vendored in the repository. */
    action?: string;
    triggers: string;
    /** The variable that holds the model's key. */
    key: string;
    /** From the top of the repository. */
    project?: string;
}
export declare const VENDORED_WORKFLOW: {
    playbook: string;
    holdout: string;
};
/** The condition that keeps other people's pull requests from taking a runner. */
export declare const ONLY_OWN_PULLS = "${{ !github.event.pull_request || startsWith(github.event.pull_request.head.ref, 'baton/') }}";
export declare function batonWorkflow({ action, triggers, key, project }: Caller): string;
export declare function holdoutCaller(action: string | undefined): string;
