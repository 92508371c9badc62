import type { Location } from '../../playbook/model.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
/** What a queue file, or a row of a decomposition table, says of one spec. */
export interface QueueRow {
    at: Location;
    name: string;
    number?: string;
    needs: string[];
    /** Taken from queue files only, because the tables in READMEs and briefs go out of date. */
    status?: string;
}
/** The lists of a folder's specs: in its queue files, its README, and the briefs that they come from. */
export declare function readQueues(files: ProjectFiles, folder: string, briefs: string[]): QueueRow[][];
