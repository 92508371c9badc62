import type { ProjectFiles } from '../playbook/files.js';
import type { Location } from '../playbook/model.js';
/** What a queue file, or a row of a decomposition table, says of one spec. */
export interface Listing {
    at: Location;
    name: string;
    number?: string;
    needs: string[];
    /** Only a queue is kept up to date, so only it gives one. */
    status?: string;
}
/** The lists of a folder's specs: in its queue files, its README, and the briefs that they come from. */
export declare function listingsFor(files: ProjectFiles, folder: string, briefs: string[]): Listing[][];
