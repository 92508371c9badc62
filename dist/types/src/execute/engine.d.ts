import { Guard } from '../guard/guard.js';
import type { Project, Task } from '../playbook/model.js';
import type { Policy } from '../playbook/policy.js';
import type { Run } from '../schedule/run.js';
import { Redactor } from '../secrets/redactor.js';
import { type Control } from './converge/control.js';
/** What the entry point supplies: the world that tasks run in. */
export interface Host {
    /** What tasks inherit. */
    env: NodeJS.ProcessEnv;
    signal: AbortSignal;
    /** The file that the `converge` command runs. */
    convergeBin: string;
    /** A program that stands in for every provider. */
    agentCommand?: string;
    /** Secrets that are not in `env`, such as the job's tokens. */
    secrets?: string[];
    /** Where a missing agent CLI may be installed. */
    toolFolder?: string;
    /** `source` is a task's id, or a word for what else is running. */
    onOutput(source: string, text: string): void;
}
export interface EngineOptions extends Host {
    run: Run;
    policy: Policy;
    /** The matrix job that this is, or the local slot. */
    worker: string;
    /** Which of the jobs that try the same wave this is. */
    candidate?: number;
    /** Called after each turn of a run in place. */
    afterTurn?(engine: Engine, task: Task): Promise<void>;
    /** Called before an agent works. What it returns gives the agent's changes as a patch. */
    watchChanges?(scratch: string): Promise<() => Promise<string | undefined>>;
}
export interface Engine extends EngineOptions {
    root: string;
    /** The top of the repository, or with none, the root. */
    top: string;
    control: Control;
    /** Set while a body runs: one that ignores a limit on spawning is ended by it. */
    halt?: AbortSignal;
    guard: Guard;
    /** The commit that was checked out when this was first asked, if there is a repository. */
    startCommit(): Promise<string | undefined>;
    redactor: Redactor;
    /** The variables that may hold a model's key. */
    keyVariables: string[];
}
export declare function redactorFor({ env, secrets }: Pick<Host, 'env' | 'secrets'>, project?: Project): Redactor;
export declare function withEngine<Result>(options: EngineOptions, action: (engine: Engine) => Promise<Result>): Promise<Result>;
