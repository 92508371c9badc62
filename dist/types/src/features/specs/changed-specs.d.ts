/** The playbooks to run after these files changed: folders in which a ready spec changed, and briefs with no specs yet. */
export declare function changedSpecs(root: string, changed: string[], paths: string[]): string[];
