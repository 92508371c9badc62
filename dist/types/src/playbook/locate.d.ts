import { ProjectFiles } from './project-files.js';
export declare const PLAYBOOKS = ".converge/playbooks";
export interface Located {
    name: string;
    dir: string;
    file: string;
}
/**
 * The project's root: the nearest folder, from `start` upward, with a playbook or a project file. A project of specs
 * needs neither, so `FALLBACK_MARKERS` are tried next.
 */
export declare function findProjectRoot(start: string): string;
/** The playbook with this folder name or `name`. Given no name, `default` or the only one. */
export declare function choosePlaybook(root: string, name?: string): Located;
export declare function listPlaybooks(files: ProjectFiles): Located[];
