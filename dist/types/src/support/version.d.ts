/** A test checks that this matches package.json. */
export declare const VERSION = "0.1.0";
