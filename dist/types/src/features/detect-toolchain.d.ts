import type { ProjectFiles } from '../playbook/project-files.js';
type Manifest = Record<string, unknown> & {
    scripts?: Record<string, unknown>;
};
/** `READ_MANIFESTS` are the files whose contents are read. `MANIFESTS` adds those that only need to exist. */
export declare const READ_MANIFESTS: string[];
export declare const MANIFESTS: string[];
export declare function detectTestCommand(files: ProjectFiles): string | undefined;
/** A package.json, if it can be read. */
export declare function readManifest(files: ProjectFiles, file?: string): Manifest | undefined;
export declare function detectInstallCommand(files: ProjectFiles): string | undefined;
export {};
