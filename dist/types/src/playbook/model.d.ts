export type Vars = Record<string, string>;
export interface Location {
    file: string;
    line: number;
}
export interface Check {
    id: string;
    cmd: string;
    description?: string;
    timeoutMs?: number;
    at?: Location;
    /** If set, the command must also print a number that reaches this target. */
    aim?: Pick<Score, 'direction' | 'target'>;
    /** Baton added it to the checks that the author wrote. It is left out of the task's fingerprint. */
    isAdded?: boolean;
    /** Set where one task must keep another's check passing: the task whose vars and folder the command runs with. */
    owner?: string;
}
export interface Output {
    /** A file, a folder, or a glob if it holds `*` or `?`. May be absolute. */
    path: string;
    /** The path must be absent. */
    deleted: boolean;
}
export interface Edge {
    id: string;
    /** `declared` in depends_on or at spawn, an `input` that the other task outputs, or sibling `order`. */
    reason: 'declared' | 'input' | 'order';
    /** The reference as written, or the input path that the other task outputs. */
    via?: string;
}
export type Body = {
    kind: 'none';
} | {
    kind: 'shell';
    script: string;
} | {
    kind: 'agent';
    prompt: string;
};
export type Loop = {
    kind: 'prompt';
    prompt: string;
} | {
    kind: 'command';
    cmd: string;
} | {
    kind: 'converger';
    maxWaves: number;
    haltWhen: Check[];
    waveCheck?: Check;
};
/** A child that the task's front matter lists under `spawns`. */
export interface ListedChild {
    id: string;
    template: string;
    vars: Vars;
    after: string[];
    inherit: boolean;
}
/** Present on a task that has `mode: spawner`, `spawn`, `spawns` or `seed`. */
export interface Spawning {
    /** The bounds as written; absent when the author gave none. */
    minChildren?: number;
    maxChildren?: number;
    /** The template for manifest rows that name none. */
    template?: string;
    apply: 'auto' | 'manual';
    listed: ListedChild[];
    /** `seed: {mode: cli}`: the body answers with `converge spawn` lines. */
    seed: boolean;
}
export interface Handoff {
    /** Also among the task's outputs, or among a gateway's inputs. */
    artifact: string;
    format?: 'md' | 'html';
    generate?: string;
}
export interface AgentChoice {
    provider?: string;
    model?: string;
    timeoutMs?: number;
}
/** A check of type `ai`. */
export interface Rubric {
    id: string;
    text: string;
    /** `threshold` is the lowest score that passes, and `scale` is the highest possible score. */
    threshold: number;
    scale: number;
}
export interface Score {
    cmd: string;
    direction: 'max' | 'min';
    target?: number;
    /** The loop stops after `waves` waves, or after `plateau` waves in a row with no gain. */
    waves: number;
    plateau: number;
    /** How many jobs try each wave. */
    candidates: number;
}
/** What a model is to judge, once the checks pass. */
export interface Verify {
    criteria: string[];
    rubrics: Rubric[];
    /** Empty for the task's own agent. */
    ai: AgentChoice[];
}
export interface Task {
    id: string;
    /** The front matter's `id`, which references may use. */
    alias?: string;
    title: string;
    description?: string;
    location: Location;
    parent?: string;
    /** Set on a spawned task: the file of the template that it was made from. */
    template?: string;
    /** The references under `depends_on`, as written. */
    dependsOn: string[];
    /** Resolved edges. They never lead to the task's own ancestors or descendants. */
    needs: Edge[];
    /** A static child reads this task's output or names it in `depends_on`, so the body goes before the children. */
    bodyFirst: boolean;
    gateway: boolean;
    body: Body;
    inputs: string[];
    outputs: Output[];
    checks: Check[];
    vars: Vars;
    tags: string[];
    skills: string[];
    /** Agents to try in order: a failed attempt moves on to the next. Empty for the project's default. */
    ai: AgentChoice[];
    /** Absent when any tool may be used. */
    allowedTools?: string[];
    /** The agent writes a plan, to a file of this name in the task's folder, before it starts. */
    plan?: {
        prompt: string;
        output: string;
    };
    /** Files in the task's folder that are copied to each attempt's folder. */
    materials: string[];
    /** Extra globs that an agent may not change, in this task and its descendants. */
    protect: string[];
    loop?: Loop;
    spawning?: Spawning;
    handoff?: Handoff;
    /** The command that `run --stub` runs in place of the body. */
    stub?: string;
    /** `on-fail.reset`: ids on a static task, references as written on a spawned one. */
    resetOnFail: string[];
    always: boolean;
    final: boolean;
    verify?: Verify;
    score?: Score;
    /**
     * The body must run once for each definition of the task, even if the checks already hold. False opts out of the
     * policy's `tasks.always`.
     */
    mustRunOnce?: boolean;
    /** Once passed, the task is not reopened by an edit or by new vars while the tasks after it are unfinished. */
    keep?: boolean;
    /** Checks that hold on unchanged files do not complete the task. A person must then say that it is done. */
    mustChange?: boolean;
    /** An agent that ends well and changes nothing is not asked again. */
    stopsIfUnchanged?: boolean;
    /** The checks see an attempt's changes as committed, as CI would. Only for a tree that is a job's own. */
    commitsBeforeChecks?: boolean;
    /** Protected paths that the task may change, besides its outputs. */
    mayChange?: string[];
    /** Marks a task that is made from a spec, for features and for callers of the library. The core does not read it. */
    spec?: {
        affected: string[];
    };
    /** Why the task is skipped. With `satisfies`, the tasks that depend on it can still run. */
    skip?: {
        reason: string;
        satisfies: boolean;
    };
    timeoutMs?: number;
}
export interface Param {
    type?: 'string' | 'number' | 'boolean';
    /** Without a default, a required param must be given at spawn. */
    required: boolean;
    default?: string;
}
export interface Template {
    /** The task with its placeholders still in it. */
    task: Task;
    /** From `vars:` and `PARAMS.yml`. Absent if the template declares none, in which case a child gets every var. */
    params?: Record<string, Param>;
}
export interface Skill {
    file: string;
    text: string;
    allowedTools?: string[];
}
export interface Goal {
    id: string;
    description: string;
    checks: Check[];
    dependsOn: string[];
    /** A `candidate`, `rejected` or `stalled` goal is listed, but does not decide the run. */
    status: 'active' | 'candidate' | 'rejected' | 'stalled';
}
export type TaskEvent = 'task:start' | 'task:complete' | 'task:fail';
export type ProjectEvent = 'project:start' | 'project:complete' | 'project:fail';
export interface Hook {
    id: string;
    on: TaskEvent;
    cmd: string;
    /** Empty filters match every task. */
    tags: string[];
    taskIds: string[];
    blocking: boolean;
}
/** Strings keep their `${VAR}` references: only the job that uses a provider resolves them. */
export interface Provider {
    backend: string;
    /** For the `command` and `acp` backends. */
    command?: string;
    model?: string;
    apiKey?: string;
    baseUrl?: string;
    timeoutMs?: number;
    env: Record<string, string>;
}
export interface Project {
    /** Absolute. */
    root: string;
    /** The project file, when there is one. */
    file?: string;
    defaultProviders: string[];
    providers: Record<string, Provider>;
    /** Event name to the path of an executable. */
    hooks: Partial<Record<TaskEvent | ProjectEvent, string>>;
}
export interface RunSettings {
    maxTaskAttempts: number;
    maxDurationMs?: number;
    /** Absent if the playbook does not say. Siblings are chained in order unless this is above 1. */
    workers?: number;
    /** How many waves in a row without progress fail a loop. 0 means no limit. */
    maxStalls: number;
    stallBackoffMs: number;
}
/** From the built-in hooks `git-commit` and `pr-create`. The templates hold names in single braces. */
export interface Publishing {
    commit?: string;
    title?: string;
    body?: string;
    labels: string[];
    draft: boolean;
}
export interface Playbook {
    name: string;
    description?: string;
    dir: string;
    /** The playbook.yml. */
    file: string;
    project: Project;
    /** The values of the inputs, defaults included. Every static task has them among its vars. */
    vars: Vars;
    /** The value of the input that tells runs apart. */
    key?: string;
    run: RunSettings;
    /** Static tasks in the author's order, each parent before its children. */
    tasks: Task[];
    /** The policy's `tasks.always`, which also holds for tasks that are spawned later. */
    agentsMustRunOnce?: boolean;
    /** By the path of their TASK.md. */
    templates: Map<string, Template>;
    checks: Check[];
    goals: Goal[];
    hooks: Hook[];
    publishing: Publishing;
    /** Paths such as `scripts/x` that resolve to the playbook's folder, because the project has no such file. */
    scripts: string[];
    /** Other files that the playbook is compiled from or checked by. No agent may change them. */
    sources: string[];
    /** The skills that the playbook's tasks and templates name. */
    skills: Map<string, Skill>;
    /** Digests of the scripts and skills that a task names, by its id, or by its template's path. */
    supportDigests: Map<string, string>;
}
