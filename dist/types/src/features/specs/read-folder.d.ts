import type { Location } from '../../playbook/model.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { type Document } from './read-document.js';
import { type Stage } from './spec-status.js';
export interface Spec extends Document {
    id: string;
    stage: Stage;
    /** The ids of the specs that it waits for, each with the place that says so. */
    needs: Map<string, Location>;
}
/** Reads the specs of one folder, with their status and dependencies. `sources` adds the queues and briefs that were used. */
export declare function readFolder(files: ProjectFiles, folder: string): {
    specs: Spec[];
    sources: string[];
};
