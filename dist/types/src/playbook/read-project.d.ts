import type { Project, Vars } from './model.js';
import type { ProjectFiles } from './project-files.js';
export declare const PROJECT_FILES: string[];
/** Reads .converge/project.yaml or one of its other names. With no such file, everything has its default. */
export declare function readProject(files: ProjectFiles): {
    project: Project;
    variables: Vars;
};
/** What to tell the user about an unknown provider. Absent if the name is a provider of the project, or a backend. */
export declare function providerHint({ providers }: Pick<Project, 'providers'>, name: string): string | undefined;
