import type { Role } from '../agents/adapter.js';
import { chooseAgent } from '../agents/choose.js';
import type { Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
import type { Finished } from './process.js';
import { BODY_TIMEOUT_MS, invoke } from './shell.js';

export interface TaskAgent {
  name: string;
  /** The agent's answer is in `stdout`. */
  ask(role: Role, prompt: string): Promise<Finished>;
}

/** The agent that serves a task. Throws if it is not set up, before an attempt is spent on it. */
export function agentFor(engine: Engine, task: Task): TaskAgent {
  const { name, provider, adapter } = chooseAgent(engine.run.playbook.project, task, engine);
  const timeoutMs = task.timeoutMs ?? task.ai.timeoutMs ?? provider.timeoutMs ?? BODY_TIMEOUT_MS;
  return {
    name,
    async ask(role, prompt) {
      const { exit, answer } = await adapter({
        provider,
        role,
        prompt,
        env: engine.env,
        async execute(program) {
          const env = { ...provider.env, BATON_ROLE: role };
          const finished = await invoke(engine, task, { ...program, env, timeoutMs });
          return { exit: finished.exit, answer: finished.stdout };
        },
      });
      return { exit, stdout: answer };
    },
  };
}
