import type { Job } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Agenda } from './agenda.js';
import type { Run } from './run.js';
type Lane = Task[];
type Draft = Partial<Omit<Job, 'name' | 'lanes' | 'join'>> & {
    lanes?: Lane[];
    join?: Task[];
};
/** Shares out the agenda among the jobs of one round. `used` counts the jobs that the workflow run has had. */
export declare function jobsFor(run: Run, agenda: Exclude<Agenda, {
    do: 'end';
}>, used: number): Job[];
export declare function takesAnotherLane({ request }: Run, elapsedMs: number): boolean;
/** Whether a job that takes turns might run an agent, in its tasks or in those that they spawn. */
export declare function mayUseAgent(run: Run): boolean;
/** A name is never used twice in a run, so it also finds the job on GitHub. */
export declare function nameJobs(run: Run, drafts: Draft[]): Job[];
export {};
