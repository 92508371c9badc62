import type { FailureReason } from '../core/journal/events.js';
import type { RunStep } from '../core/journal/recipe.js';
import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
import type { Policy } from '../policy/schema.js';
import type { Redactor } from '../support/secrets/redactor.js';
import type { Git } from '../workspace/git/git.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Control } from './converge/control-socket.js';
import type { Exports } from './setup/command-files.js';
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
    /** Absent on a person's own machine, which a recipe must not change. */
    runner?: Runner;
    /** `source` is a task's id, or a word for what else is running. */
    onOutput(source: string, text: string): void;
}
export interface Runner {
    /** The variables that the workflow gives to tasks. A recipe's variables do not replace them. */
    givenVariables: string[];
    /** Set if earlier steps of the job have replayed the recipe. What they exported is not in `env`. */
    replay?: Replay;
}
/** Before its first step, a replay downloads its actions. */
export type Replay = {
    failed?: undefined;
    exports: Exports;
} | {
    failed: 'service';
    problem: string;
} | {
    failed: 'download';
} | {
    failed: 'step';
    index: number;
};
/** What a job's set-up has left for the commands after it. */
export interface Prepared {
    exports: Exports;
    /** What was left out, for the report. */
    notes: string[];
    /** The recipe's installs and builds that work in this job. Absent until a recipe has been run. */
    repeatedSteps?: RunStep[];
}
export interface EngineOptions extends Host {
    run: Run;
    policy: Policy;
    features: {
        hooks: TurnHooks[];
    };
    /** The name of the matrix job that this is. Absent in place, where each turn is named for its worker. */
    job?: string;
    /** Which of the jobs that try the same wave this is. */
    candidate?: number;
}
/** A working tree, with the project's place in it. */
export interface Tree {
    /** The top of the repository, or with none, the project's folder. */
    top: string;
    /** The project's folder. */
    root: string;
    /** Opened on first use, because scripts need no snapshots. */
    workspace(): Promise<Workspace>;
}
/** All that a turn needs. For a turn in a slot, the `Tree` is the slot's. */
export interface Engine extends EngineOptions, Tree {
    /** Set for a turn in a slot. */
    slot?: {
        task: Task;
    };
    /** Whether a store makes commits of the turns' work. What a script's checks write must then be told from its work. */
    isStored?: boolean;
    worker: string;
    /** The absolute path of the run's own folder, which is never in a slot. */
    runFolder: string;
    control: Control;
    /** The engine of each turn that is running, by its task. A task's `converge` commands must act on its own tree. */
    turns: Map<string, Engine>;
    /** Set while a body runs. It ends a body that ignores a limit on spawning. */
    halt?: AbortSignal;
    redactor: Redactor;
    prepared: Prepared;
    /** The variables that may hold a model's key. */
    keyVariables: string[];
    /** Set in a work job. */
    checkout?: WorkCheckout;
}
export interface WorkCheckout {
    /** Can fetch from the repository. */
    git: Git;
    /** Runs `action` with another commit checked out and set up, and comes back. Undefined if its set-up fails. */
    atCommit<Result>(commit: string, action: () => Promise<Result>): Promise<Result | undefined>;
}
/** What a feature may do during a turn. */
export interface TurnHooks {
    /** Called before a turn's first step. What it returns fails the task. */
    beforeTurn?(engine: Engine, task: Task): Promise<Refusal | undefined>;
    /** Adds to the prompt of an agent's attempt. */
    beforeAttempt?(engine: Engine, task: Task): PromptAddition | undefined;
    /** Called when a task has earned its pass, in the tree of its turn. */
    afterPass?(engine: Engine, task: Task): Promise<void>;
}
export interface Refusal {
    reason: FailureReason;
    message: string;
}
export interface PromptAddition {
    text: string;
    /** The names of the pages that the text came from, for the journal. */
    sources: string[];
}
