/** Has the process group killed if this process dies. Returns a function that cancels this. */
export declare function killGroupOnExit(pid: number): () => void;
