export declare const HOLDOUT_FILE = "holdout.yml";
export declare const SCENARIOS = "scenarios";
export declare const MIRROR = "specs";
/** The `holdout.yml` at the top of the private repository. */
export interface HoldoutSettings {
    /** The repository that is judged, as `owner/name`. */
    project?: string;
    /** `setup` runs in the holdout repository, and `build` in the project. */
    setup: string[];
    build: string[];
    /** A server, to be left running on `$PORT`. */
    start?: string;
    /** A glob of scenario files, and the command that runs the file named in `$SCENARIO`. */
    scenarios: string;
    command: string;
    timeoutMs: number;
}
export declare function readHoldoutSettings(root: string): HoldoutSettings;
