import type { Exit } from '../journal/events.js';
import type { Provider } from '../playbook/model.js';

/** `work` for a task's body; `verdict` for a loop's decision. */
export type Role = 'work' | 'verdict';

export interface Reply {
  exit: Exit;
  answer: string;
}

export interface Question {
  /** With its `${VAR}` references resolved. */
  provider: Provider;
  role: Role;
  prompt: string;
  env: NodeJS.ProcessEnv;
  /** Runs a program at the project root, with the task's environment and time limit. Its stdout is the answer. */
  execute(program: { file: string; args: string[]; stdin: string }): Promise<Reply>;
}

/** Puts one question to one kind of agent, in a fresh context. It throws only when no retry could help. */
export type Adapter = (question: Question) => Promise<Reply>;
