import type { AgentChoice, Project, Provider, Task } from '../playbook/model.js';
import { UserError } from '../support/errors.js';
import type { Backend } from './adapter.js';
import { BACKENDS } from './backends/index.js';
import { resolveProvider } from './provider-variables.js';

export interface ChosenAgent {
  name: string;
  /** `written` keeps its `${VAR}` references, and `provider` has them resolved. */
  written: Provider;
  provider: Provider;
  backend: Backend;
}

/** The agent for a task. Each of its `setbacks` moves it one place along its list of providers, up to the last. */
export function chooseAgent(
  project: Project,
  task: Task,
  setbacks: number,
  host: { agentCommand?: string; env: NodeJS.ProcessEnv },
): ChosenAgent {
  const choices = choicesFor(project, task);
  const { provider: label = '', model, timeoutMs } = choices[Math.min(setbacks, choices.length - 1)] ?? {};
  const name = host.agentCommand ? 'command' : label;
  const configured = host.agentCommand
    ? { backend: name, command: host.agentCommand, env: {} }
    : (project.providers[name] ?? { backend: name, env: {} });
  const written: Provider = { ...configured, ...(model && { model }), ...(timeoutMs && { timeoutMs }) };

  const backend = BACKENDS.get(written.backend);
  if (!backend) {
    throw new UserError(
      `${task.location.file}: task ${task.id} needs the agent "${written.backend}", which is none of ${[...BACKENDS.keys()].join(', ')}. Correct the name, or make any program the agent with --agent-command.`,
    );
  }
  return {
    name,
    written,
    provider: resolveProvider(written, host.env, `${project.file ?? task.location.file}: provider ${name}`),
    backend,
  };
}

function choicesFor({ defaultProviders }: Project, { ai }: Task): AgentChoice[] {
  const defaults = (choice: AgentChoice): AgentChoice[] =>
    defaultProviders.map((provider) => ({ ...choice, provider }));
  return (ai.length > 0 ? ai : [{}]).flatMap((choice) => (choice.provider ? choice : defaults(choice)));
}
