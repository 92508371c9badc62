export declare const HOLDOUT_FILE = "holdout.yml";
export declare const SCENARIOS = "scenarios";
export declare const MIRROR = "specs";
/** The `holdout.yml` at the top of the private repository. */
export interface HoldoutSettings {
    /** The repository that is judged, as `owner/name`. */
    project?: string;
    /** Run among the scenarios, and in the project. */
    setup: string[];
    build: string[];
    /** A server, to be left running on `$PORT`. */
    start?: string;
    /** A glob of files, and the command that runs the one in `$SCENARIO`. */
    scenarios: string;
    command: string;
    timeoutMs: number;
}
export declare function readHoldoutSettings(root: string): HoldoutSettings;
