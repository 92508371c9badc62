/** The playbooks that changes to these files call for: folders in which a ready spec changed, and briefs with no specs. */
export declare function changedSpecs(root: string, changed: string[], paths: string[]): string[];
