import type { RunRequest } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import type { WorkflowRun } from '../core/run-target.js';
import type { StartRequest } from '../engine/plan/start-run.js';
import type { Task } from '../playbook/model.js';
import type { Policy } from '../policy/policy.js';
import type { Git } from '../workspace/git/git.js';
import type { CiRun } from './ci-runs.js';
import type { DispatchRequest } from './dispatch-request.js';
import type { EventContext, Requester } from './event-context.js';
import type { Publication } from './publish/pull-request.js';
import type { Repo } from './repo.js';
import type { Comparison } from './repo-reader.js';
import type { RunRecord } from './run-ref.js';
import type { SlashCommand } from './triggers/parse-command.js';
/** How a feature takes part in what the Action and the app do on GitHub. The hooks are in the order of a run's life. */
export interface GitHubFeature {
    /** The names of the feature's playbooks that a push or a pull request calls for. */
    changedPlaybooks?(comparison: Comparison, project: string, policy: Policy): Promise<string[]>;
    /** Whether merging this run's pull request starts runs as any push does. By default it starts none. */
    mergeStartsRuns?(record: RunRecord): boolean;
    ciRun?: CiRunHook;
    /** Commands that are about a pull request, and not about its runs. */
    commands?: Partial<Record<SlashCommand['verb'], CommandHook>>;
    /** Builds the start of a run from a dispatch request that the feature recognises. */
    startRequest?(request: DispatchRequest, context: StartContext): Promise<StartRequest> | undefined;
    oneShotRun?(request: RunRequest): OneShotRun | undefined;
    /** A run has been started on a commit that it had not seen before. */
    afterStart?(start: StartedRun): Promise<void>;
    /** A plan job has saved its checkpoint, and has not published yet. */
    afterPlan?(run: Run, repo: () => Promise<Repo>): Promise<void>;
    /** Reports a run in place of the usual pull request, comment and status. Returns false to leave the run to them. */
    publish?(repo: Repo, publication: Publication): Promise<boolean>;
    /** A commit has been given a passing verdict. */
    afterPassingVerdict?(commit: string, policy: Policy): Promise<void>;
}
export interface CiRunHook {
    conclusion: 'success' | 'failure';
    /** The workflows that the policy lists for this hook, and what to log about any other workflow. */
    workflows(policy: Policy): string[];
    notListed: string;
    /** The hook is only for a workflow run that has been started again. */
    isForReruns?: boolean;
    /** Returns a line for the log. */
    handle(context: EventContext, ci: CiRun): Promise<string>;
}
export type CommandHook = (context: EventContext, pull: {
    number: number;
    head: {
        ref: string;
        sha: string;
    };
}, requester: Requester) => Promise<void>;
export interface StartContext {
    git: Git;
    workflowRun: WorkflowRun;
    repo(): Promise<Repo>;
    policy(): Promise<Policy>;
    redact(text: string): string;
}
/** A run that builds on its source commit alone, whatever its branch holds, and is started anew instead of resumed. */
export interface OneShotRun {
    /** The dispatch request that starts the run anew. */
    restart: DispatchRequest;
    /** Whether the run's changes are fit to push. Nothing else is ever pushed for such a run. */
    mayPush(run: Run): boolean;
}
export interface StartedRun {
    playbook: string;
    project: string;
    commit: string;
    policy: Policy;
    /** Absent in the app, which does not compile the playbook. */
    tasks?: readonly Task[];
}
export declare function findOneShotRun(features: GitHubFeature[], request: RunRequest): OneShotRun | undefined;
