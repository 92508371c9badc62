/** Whether a path, joined to a folder, could lead outside that folder. A backslash counts as a separator too. */
export declare function leavesItsFolder(file: string): boolean;
/** Letter case is ignored, because some disks ignore it. */
export declare function entersGitFolder(file: string): boolean;
