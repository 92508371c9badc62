/** Has the group killed if this process dies. Returns the way to call that off. */
export declare function guardGroup(pid: number): () => void;
