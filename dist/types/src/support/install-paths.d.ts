/** The folder that holds `dist/`, found from the bundle that is running. */
export declare function batonHome(bundle?: string): string;
export declare function convergeBin(home?: string): string;
