export type HoldoutKind = keyof typeof KINDS;
export interface HoldoutPlan {
    kind: HoldoutKind;
    /** The repository that is judged, and the commands that prepare it. */
    project: string;
    build: string[];
    action?: string;
    key: string;
}
declare const KINDS: {
    cli: {
        settings: {};
        example: string;
    };
    http: {
        settings: {
            start: string;
        };
        example: string;
    };
    browser: {
        settings: {
            setup: string[];
            start: string;
        };
        example: string;
    };
};
export declare const HOLDOUT_KINDS: HoldoutKind[];
/** The files of a private repository of scenarios. The example's name begins with `_`, so that it does not run. */
export declare function holdoutFiles({ kind, project, build, action, key }: HoldoutPlan): Record<string, string>;
export {};
