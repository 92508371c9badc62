/** A playbook made from specs is named by their path. That has a slash, which no playbook's folder name can have. */
export declare function isSpecName(name: string): boolean;
