import type { Edge, Task } from './model.js';
export interface LinkProblem {
    task: string;
    /** The entry of `depends_on` that caused the problem. */
    reference?: string;
    message: string;
    hint: string;
}
export interface Links {
    needs: Map<string, Edge[]>;
    /** Parents whose body must run before their children, because a child depends on the parent or reads its output. */
    bodyFirst: Set<string>;
    problems: LinkProblem[];
}
/** The edges between a playbook's static tasks, which are given in the author's order. */
export declare function linkStatic(tasks: Task[], workers: number | undefined): Links;
/** The edges of the children that one body spawned, in the order it spawned them. */
export declare function linkChildren(existing: ReadonlyMap<string, Task>, children: Task[], workers: number | undefined): Links;
