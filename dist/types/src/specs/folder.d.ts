import type { ProjectFiles } from '../playbook/files.js';
import type { Location } from '../playbook/model.js';
import { type Document } from './document.js';
import { type Stage } from './status.js';
export interface Spec extends Document {
    id: string;
    stage: Stage;
    /** The ids of the specs that it waits for, each with the place that says so. */
    needs: Map<string, Location>;
}
/** The specs of one folder, and the other files that say something about them. */
export declare function readFolder(files: ProjectFiles, folder: string): {
    specs: Spec[];
    sources: string[];
};
