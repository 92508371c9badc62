import { UserError } from '../errors.js';
import type { Project, Provider, Task } from '../playbook/model.js';
import type { Adapter } from './adapter.js';
import { command } from './command.js';
import { resolveProvider } from './interpolate.js';
import { stub } from './stub.js';

export interface ChosenAgent {
  name: string;
  provider: Provider;
  adapter: Adapter;
}

const ADAPTERS = new Map<string, Adapter>([
  ['command', command],
  ['stub', stub],
]);

export function chooseAgent(
  project: Project,
  task: Task,
  { agentCommand, env }: { agentCommand?: string; env: NodeJS.ProcessEnv },
): ChosenAgent {
  if (agentCommand) {
    return { name: 'command', provider: { backend: 'command', command: agentCommand, env: {} }, adapter: command };
  }

  const name = task.ai.provider ?? project.defaultProvider;
  const provider = project.providers[name] ?? { backend: name, env: {} };
  const adapter = ADAPTERS.get(provider.backend);
  if (!adapter) {
    throw new UserError(
      `${task.location.file}: task ${task.id} needs the agent "${provider.backend}", for which Baton has no adapter. ` +
        'Name a program that takes the prompt on stdin with --agent-command (agent-command in the Action).',
    );
  }
  return { name, provider: resolveProvider(provider, env, `${project.file}: provider ${name}`), adapter };
}
