/** Whether one output reports all the failures that the other does. */
export declare function isSameFailure(one: string, other: string): boolean;
