import { ProjectFiles } from './files.js';
export declare const PLAYBOOKS = ".converge/playbooks";
export interface Located {
    name: string;
    dir: string;
    file: string;
}
/** The nearest folder, from `start` upward, that holds a project. Specs need no `.converge`, so failing that, other signs count. */
export declare function findProjectRoot(start: string): string;
/** A playbook that is made from specs goes by their path, which has a slash, as no playbook's folder can. */
export declare function isSpecName(name: string): boolean;
/** The playbook with this folder name or `name`. Given no name, `default` or the only one. */
export declare function choosePlaybook(root: string, name?: string): Located;
export declare function listPlaybooks(files: ProjectFiles): Located[];
