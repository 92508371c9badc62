import type { Readable, Writable } from 'node:stream';
import type { Exit, Usage } from '../core/journal/events.js';
import type { Provider } from '../playbook/model.js';
/** `work` is a task's body. Every other role only reads and answers. */
export type Role = 'work' | 'verdict' | 'plan' | 'verifier' | 'judge' | 'lesson';
/** A reason outside the task for which a call gave no answer. */
export interface ProviderProblem {
    /** A `key` that is missing or refused; an `outage` or rate limit; or the CLI's own stop at `mostUsd`. */
    kind: 'key' | 'outage' | 'budget';
    /** For a `key` problem, the message names the variable to check. */
    message: string;
    retryAfterMs?: number;
}
export interface AgentReply {
    /** `exit.output` is a transcript for people, not the CLI's raw protocol. */
    exit: Exit;
    answer: string;
    /** Whatever the agent reported, which may be incomplete. */
    usage?: Usage;
    problem?: ProviderProblem;
}
/** The streams of a running program. `output` is not redacted. */
export interface Channel {
    /** The program's stdin. Already closed if `Program.stdin` was given. */
    input: Writable;
    output: Readable;
    /** Ends the program's process group early. */
    stop(): void;
}
export interface Program {
    file: string;
    args: string[];
    stdin?: string;
    /** Added to the task's environment. An undefined value removes a variable. */
    env?: NodeJS.ProcessEnv;
    /** For a program whose stdout is a protocol. Its `exit.output` is then its stderr alone, which is not shown live. */
    talk?(channel: Channel): void;
    /** Set for a preparing step, such as an install. It gets this folder and time limit, and no key or provider settings. */
    setUp?: {
        cwd: string;
        timeoutMs: number;
    };
}
export interface AgentRequest {
    /** With its `${VAR}` references resolved, and the task's model in place. */
    provider: Provider;
    role: Role;
    prompt: string;
    /** In Claude Code's names, such as `Read` or `Bash(npm test:*)`. Absent when the task sets no limit. */
    allowedTools?: string[];
    /** What is left of the run's budget. */
    mostUsd: number;
    timeoutMs: number;
    /** The project root, where the agent works. */
    root: string;
    /** An empty folder outside the project, for this call alone. */
    scratch: string;
    /** The environment that the task inherits. */
    env: NodeJS.ProcessEnv;
    /** The names in the environment that `execute` gives the agent. */
    variableNames(): string[];
    /** Whether the checkout's own hooks and MCP servers may run. */
    trustCheckout: boolean;
    /** CLI versions by backend, where the policy overrides the pinned ones. */
    versions: Record<string, string>;
    /** Where a missing CLI may be installed. Absent on a user's own machine, which is never changed. */
    toolFolder?: string;
    /** Runs a program at the project root, with the task's environment and time limit. Secrets are redacted. */
    execute(program: Program): Promise<{
        exit: Exit;
        stdout: string;
    }>;
    /** Adds to the task's live output, and to the start of the reply's `exit.output`. Secrets are redacted. */
    show(text: string): void;
    /** Masks secrets. Call it before cutting a text short, because half a secret is no longer recognised. */
    redact(text: string): string;
}
/** Sends one request to one kind of agent, in a fresh context. Throws `UserError` if the set-up is wrong. */
export type Adapter = (request: AgentRequest) => Promise<AgentReply>;
export interface Backend {
    ask: Adapter;
    /**
     * The variables that may hold this backend's key, which checks and other backends do not get. If absent, the backend
     * gets every key.
     */
    keyVariables?: string[];
}
