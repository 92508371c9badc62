export type Kind = keyof typeof KINDS;
export interface HoldoutPlan {
    kind: Kind;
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
export declare const HOLDOUT_KINDS: Kind[];
/** The files of a private repository of scenarios. Its example begins with `_`, so it is not one yet. */
export declare function holdoutFiles({ kind, project, build, action, key }: HoldoutPlan): Record<string, string>;
export {};
