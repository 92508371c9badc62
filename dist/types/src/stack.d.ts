import type { ProjectFiles } from './playbook/files.js';
/** Tells from a project's manifests how it is tested. Nothing is run. */
type Manifest = Record<string, unknown> & {
    scripts?: Record<string, unknown>;
};
/** Those whose contents count, and all whose presence does. */
export declare const READ_MANIFESTS: string[];
export declare const MANIFESTS: string[];
export declare function usualTestCommand(files: ProjectFiles): string | undefined;
/** A package.json, if it can be read. */
export declare function readManifest(files: ProjectFiles, file?: string): Manifest | undefined;
export declare function usualInstallCommand(files: ProjectFiles): string | undefined;
export {};
