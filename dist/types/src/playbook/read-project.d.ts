import type { ProjectFiles } from './files.js';
import type { Project, Vars } from './model.js';
export declare const PROJECT_FILES: string[];
/** The project file is optional. */
export declare function readProject(files: ProjectFiles): {
    project: Project;
    variables: Vars;
};
/** Absent if the name is one of the project's providers, or a backend. */
export declare function providerHint({ providers }: Pick<Project, 'providers'>, name: string): string | undefined;
