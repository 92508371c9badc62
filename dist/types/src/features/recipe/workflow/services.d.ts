import type { Service } from '../../../core/journal/recipe.js';
import type { Omission } from '../ci-job.js';
import { type ValueMap } from './values.js';
export interface Services {
    services: Service[];
    omitted: Omission[];
    /** `job.services` */
    context: ValueMap;
}
export declare function readServices(definitions: ValueMap): Services;
