import { ProjectFiles } from '../playbook/project-files.js';
type Manifest = Record<string, unknown> & {
    scripts?: Record<string, unknown>;
};
export interface PackageManager {
    name: keyof typeof LOCK_FILES;
    hasLockFile: boolean;
}
/** npm is last, since its lock file is the one that gets committed by mistake. */
declare const LOCK_FILES: {
    pnpm: string[];
    yarn: string[];
    bun: string[];
    npm: string[];
};
export declare const PYTHON_MANIFESTS: string[];
/** `READ_MANIFESTS` are the files whose contents are read. `MANIFESTS` adds those that only need to exist. */
export declare const READ_MANIFESTS: string[];
export declare const MANIFESTS: string[];
/** The answer is in stored fingerprints, so a new rule goes last, where it changes no project's answer. */
export declare function detectTestCommand(files: ProjectFiles): string | undefined;
export declare function hasTestScript(files: ProjectFiles): boolean;
/** As package.json declares it, or else by the lock file. A member of a workspace uses the workspace's. */
export declare function detectPackageManager(files: ProjectFiles): PackageManager;
/** A package.json, if it can be read. */
export declare function readManifest(files: ProjectFiles, file?: string): Manifest | undefined;
/** Empty for a file that is missing or is not text. */
export declare function textOf({ root }: ProjectFiles, file: string): string;
export {};
