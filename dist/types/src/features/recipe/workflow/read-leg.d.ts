import type { CiJob } from '../ci-job.js';
import { type Draft } from '../steps/job-scope.js';
import type { Repository } from './repository.js';
import { type TemplateMap, type ValueMap } from './values.js';
export interface LegSource {
    repository: Repository;
    id: string;
    where: string;
    workflow: TemplateMap;
    job: TemplateMap;
    contexts: ValueMap;
    earlierJobs: Draft[][];
}
export interface ReadLeg {
    content: Pick<CiJob, 'linux' | 'collects' | 'env' | 'services' | 'steps' | 'omitted'>;
    drafts: Draft[];
    outputs: ValueMap;
}
/** Reads one leg of a job that has steps of its own. */
export declare function readLeg({ workflow, job, contexts: given, ...source }: LegSource): Promise<ReadLeg>;
