import type { Task } from '../../playbook/model.js';
import type { Job } from '../journal/events.js';
import type { Run } from '../run.js';
import type { NextAction } from './decide-run-action.js';
type Lane = Task[];
type JobContents = Partial<Omit<Job, 'name' | 'lanes' | 'join'>> & {
    lanes?: Lane[];
    join?: Task[];
};
/**
 * Builds the matrix of one round: shares out the next action among jobs. `used` counts the workflow run's earlier jobs.
 */
export declare function jobsFor(run: Run, nextAction: Exclude<NextAction, {
    do: 'end';
}>, used: number): Job[];
export declare function takesAnotherLane({ request }: Run, elapsedMs: number): boolean;
/** Whether any task of the run, or any task that could be spawned, uses an agent. */
export declare function mayUseAgent(run: Run): boolean;
/** Names the jobs of the next round. A name is unique in the run, so it also identifies the job on GitHub. */
export declare function nameJobs(run: Run, jobs: JobContents[]): Job[];
export {};
