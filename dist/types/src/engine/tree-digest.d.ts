/**
 * A digest that changes when any file of a tree is written, added or removed. It reads no file, so that a run of scripts
 * stays quick. A file that was only touched changes it too, which costs no more than a run of the checks.
 */
export declare function digestTree(top: string): Promise<string>;
