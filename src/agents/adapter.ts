import type { Readable, Writable } from 'node:stream';
import type { Exit, Usage } from '../core/journal/events.js';
import type { Provider } from '../playbook/model.js';

/** `work` is a task's body. Every other role only reads and answers. */
export type Role = 'work' | 'verdict' | 'plan' | 'verifier' | 'judge' | 'lesson';

/** Why a call gave no answer, where that is not the task's fault. */
export interface ProviderProblem {
  /** A `key` that is missing or refused; an `outage` or rate limit; or the CLI's own stop at `mostUsd`. */
  kind: 'key' | 'outage' | 'budget';
  /** For `key`, it names the variable. */
  message: string;
  retryAfterMs?: number;
}

export interface AgentReply {
  /** Its `output` is for people to read: what the agent did and said, not a protocol. */
  exit: Exit;
  answer: string;
  /** As far as it is known. */
  usage?: Usage;
  problem?: ProviderProblem;
}

/** A running program. What it writes here is not redacted. */
export interface Channel {
  /** Open, unless the program was given its `stdin`. */
  input: Writable;
  output: Readable;
  /** Ends its process group early. */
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
  /** It is not the agent but prepares for it: it runs here, with no key, no provider settings and its own time limit. */
  setUp?: { cwd: string; timeoutMs: number };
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
  execute(program: Program): Promise<{ exit: Exit; stdout: string }>;
  /** Adds to the task's live output, and to the start of the reply's `exit.output`. Secrets are redacted. */
  show(text: string): void;
  /** For text that is about to be cut short, since half a secret is not recognised. */
  redact(text: string): string;
}

/** Puts one question to one kind of agent, in a fresh context. It throws `UserError` for a fault in the set-up. */
export type Adapter = (request: AgentRequest) => Promise<AgentReply>;

export interface Backend {
  ask: Adapter;
  /** The variables that may hold its key. Checks and other backends do not get them. Absent: it gets every key. */
  keyVariables?: string[];
}
