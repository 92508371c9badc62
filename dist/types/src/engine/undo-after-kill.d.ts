/**
 * Undoes changes to protected files in the runs of a project that were killed while an agent worked. Until then the
 * playbook and the policy cannot be trusted, so this comes before they are read.
 */
export declare function undoKilledAgents(root: string, warn: (message: string) => void): Promise<void>;
