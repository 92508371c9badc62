import type { ProjectFiles } from '../../playbook/project-files.js';
export interface PinnedVersion {
    file: string;
    tool: string;
    version: string;
}
/** The versions that a project asks for in files that a bare runner does not read. */
export declare function pinnedVersions(files: ProjectFiles): PinnedVersion[];
export declare function describeUnusedPins(pins: PinnedVersion[]): string;
